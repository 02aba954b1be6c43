package abrlab.lab.scenario;

import abrlab.config.Scalars;
import abrlab.config.Section;
import abrlab.config.Shape;
import abrlab.config.Value;
import abrlab.endsystem.Traffic;
import abrlab.runtime.spec.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code sessions}, and then the references to them. */
final class SessionReader {
    static final int MAX_SESSIONS = 200_000;
    static final Shape SESSION = new Shape(
            "a session",
            Stream.concat(Stream.of("name", "path", "from", "to", "count"), Traffic.KEYS.stream())
                    .toList());

    private final TopologyReader network;
    private final List<Session> sessions = new ArrayList<>();
    private final Names names = new Names("session");

    /** A session's name stands for itself, and a crowd's for all its members. */
    private final Map<String, List<Integer>> members = new HashMap<>();

    private @Nullable Routes routes;

    SessionReader(TopologyReader network) {
        this.network = network;
    }

    List<Session> sessions() {
        return Collections.unmodifiableList(sessions);
    }

    void read(Section section, long durationNanos) {
        Optional<String> name = section.required("name", names::define);
        Optional<Integer> count = section.optional("count", Scalars.count(1, MAX_SESSIONS));
        Traffic traffic = Traffic.read(section);
        traffic.startNanos()
                .ifPresent(at -> EventReader.checkInRun(section, "start", at, durationNanos - 1, durationNanos));
        traffic.stopNanos().ifPresent(at -> EventReader.checkInRun(section, "stop", at, durationNanos, durationNanos));
        List<Integer> hops = hops(section).orElse(List.of());
        if (sessions.size() + count.orElse(1) > MAX_SESSIONS) {
            section.reject("this passes the limit of " + MAX_SESSIONS + " sessions");
        } else if (name.isPresent()) {
            int first = sessions.size();
            if (count.isEmpty()) {
                add(new Session(name.get(), hops, traffic));
            }
            for (int member = 1; member <= count.orElse(0); member++) {
                String memberName = name.get() + "-" + member;
                section.optional("name", unused -> names.define(memberName));
                add(new Session(memberName, hops, traffic));
            }
            members.put(
                    name.get(), IntStream.range(first, sessions.size()).boxed().toList());
        }
    }

    /** The sessions that a name, or a list of names, stands for. */
    List<Integer> resolve(Value value) {
        if (value.items().isEmpty()) {
            value.reject("name a session here");
        }
        return value.items().stream()
                .flatMap(item -> item.as(names::known).stream())
                .flatMap(name -> members.getOrDefault(name, List.of()).stream())
                .toList();
    }

    private void add(Session session) {
        members.put(session.name(), List.of(sessions.size()));
        sessions.add(session);
    }

    private Optional<List<Integer>> hops(Section section) {
        boolean routed = section.has("from") || section.has("to");
        if (section.has("path") == routed) {
            section.reject("a session takes either 'path: [a, b, c]', or 'from' and 'to'");
            return Optional.empty();
        }
        return routed ? route(section) : section.get("path").flatMap(this::path);
    }

    private Optional<List<Integer>> route(Section section) {
        Optional<String> from = section.required("from", network.nodes()::known);
        Optional<String> to = section.required("to", network.nodes()::known);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        if (from.equals(to)) {
            section.reject("'from' and 'to' must be different nodes");
            return Optional.empty();
        }
        if (routes == null) {
            routes = new Routes(network.topology());
        }
        Optional<List<Integer>> hops = routes.between(from.get(), to.get());
        if (hops.isEmpty()) {
            section.reject("there is no route from '" + from.get() + "' to '" + to.get()
                    + "'; join them with links through switches");
        }
        return hops;
    }

    Optional<List<Integer>> path(Value value) {
        return network.knownNodes(value).flatMap(nodes -> {
            if (nodes.size() < 2 || Set.copyOf(nodes).size() < nodes.size()) {
                value.reject("a path has at least two nodes, and none of them twice");
                return Optional.empty();
            }
            nodes.subList(1, nodes.size() - 1).stream()
                    .filter(network.topology()::isHost)
                    .forEach(host -> value.reject("'" + host + "' is a host, so a path can only start or end there"));
            List<Integer> hops = IntStream.range(1, nodes.size())
                    .mapToObj(index -> network.hop(nodes.get(index - 1), nodes.get(index), value))
                    .flatMap(Optional::stream)
                    .toList();
            return Optional.of(hops).filter(found -> found.size() == nodes.size() - 1);
        });
    }
}
