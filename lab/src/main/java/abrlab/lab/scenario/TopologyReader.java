package abrlab.lab.scenario;

import abrlab.config.Grammar;
import abrlab.config.RateText;
import abrlab.config.Section;
import abrlab.config.Shape;
import abrlab.config.Value;
import abrlab.runtime.spec.LinkSettings;
import abrlab.runtime.spec.Names;
import abrlab.runtime.spec.PortSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code switches}, {@code hosts} and {@code links}, and then the references to them. */
final class TopologyReader {
    static final int MAX_NODES = 10_000;
    static final Shape LINK = new Shape(
            "a link",
            Stream.concat(Stream.of("between"), PortSpec.LINK_KEYS.stream()).toList());

    private final Names nodes = new Names("node");
    private final Topology topology;

    TopologyReader(Section file, Grammar grammar) {
        List<String> switches = define(file.items("switches"));
        List<String> hosts = define(file.items("hosts"));
        if (nodes.size() > MAX_NODES) {
            file.reject("switches", "there are " + nodes.size() + " nodes; the limit is " + MAX_NODES);
        }
        file.required("links");
        List<Link> links = new ArrayList<>();
        Map<Set<String>, Integer> lines = new HashMap<>();
        for (Section section : file.sections("links", LINK, grammar)) {
            // A link with a wrong setting still joins its nodes, so that it causes no further messages.
            LinkSettings settings =
                    LinkSettings.read(section, RateText::positiveCps).orElse(LinkSettings.ACCESS);
            int cells = PortSpec.readCellsPerDatagram(section);
            boolean offload = PortSpec.readOffload(section);
            section.required("between").flatMap(this::pair).ifPresent(ends -> {
                Integer first = lines.putIfAbsent(Set.copyOf(ends), section.line());
                if (first == null) {
                    links.add(new Link(ends.get(0), ends.get(1), settings, cells, offload));
                } else {
                    section.reject("'" + ends.get(0) + "' and '" + ends.get(1) + "' already have a link, on line "
                            + first + "; a link carries both directions");
                }
            });
        }
        topology = new Topology(switches, hosts, links);
    }

    Topology topology() {
        return topology;
    }

    Names nodes() {
        return nodes;
    }

    /** The number of the link that a value such as {@code [a, b]} names. */
    Optional<Integer> link(Value value) {
        return pair(value).flatMap(ends -> hop(ends.get(0), ends.get(1), value)).map(Topology::linkOf);
    }

    Optional<Integer> hop(String from, String to, Value where) {
        Optional<Integer> hop = topology.hop(from, to);
        if (hop.isEmpty()) {
            where.reject("there is no link between '" + from + "' and '" + to + "'; add it under 'links'");
        }
        return hop;
    }

    /** Empty if any of the nodes is unknown. */
    Optional<List<String>> knownNodes(Value value) {
        List<Value> items = value.items();
        List<String> known =
                items.stream().flatMap(item -> item.as(nodes::known).stream()).toList();
        return known.size() == items.size() ? Optional.of(known) : Optional.empty();
    }

    private Optional<List<String>> pair(Value value) {
        if (value.items().size() != 2) {
            value.reject("a link is named by its two nodes, as in [a, b]");
            return Optional.empty();
        }
        Optional<List<String>> ends = knownNodes(value);
        if (ends.isPresent() && ends.get().get(0).equals(ends.get().get(1))) {
            value.reject("a link joins two different nodes");
            return Optional.empty();
        }
        return ends;
    }

    private List<String> define(List<Value> items) {
        return items.stream().flatMap(item -> item.as(nodes::define).stream()).toList();
    }
}
