package abrlab.lab.scenario;

import abrlab.config.RateText;
import abrlab.config.Section;
import abrlab.config.Shape;
import abrlab.config.TimeText;
import abrlab.runtime.spec.Change;
import abrlab.runtime.spec.LinkUpdate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one entry of {@code events}. */
record EventReader(TopologyReader network, SessionReader sessions) {
    static final Shape EVENT = new Shape(
            "an event",
            Stream.concat(
                            Stream.of("at", "start", "stop", "session", "demand", "link", "down", "up"),
                            LinkUpdate.KEYS.stream())
                    .toList());

    static void checkInRun(Section section, String key, long at, long latest, long durationNanos) {
        if (at > latest) {
            section.reject(
                    key,
                    key + ": " + TimeText.write(at) + " is " + (at == durationNanos ? "at" : "after")
                            + " the end of the run; raise 'duration', which is " + TimeText.write(durationNanos));
        }
    }

    List<Action> read(Section event) {
        Optional<Double> demand = event.optional("demand", RateText::demandCps);
        if (event.has("start")) {
            event.allowOnly(EVENT, "'start'", List.of("at", "start", "demand"));
            return onSources(event, "start", name -> new Change.Start(name, demand));
        }
        if (event.has("stop")) {
            event.allowOnly(EVENT, "'stop'", List.of("at", "stop"));
            return onSources(event, "stop", Change.Stop::new);
        }
        if (event.has("session")) {
            event.allowOnly(EVENT, "'session'", List.of("at", "session", "demand"));
            event.required("demand");
            return onSources(event, "session", name -> new Change.Demand(name, demand.orElse(0.0)));
        }
        if (event.has("link")) {
            event.allowOnly(
                    EVENT,
                    "'link'",
                    Stream.concat(Stream.of("at", "link"), LinkUpdate.KEYS.stream())
                            .toList());
            return onLink(event, "link", LinkUpdate.read(event));
        }
        if (event.has("down") || event.has("up")) {
            String key = event.has("down") ? "down" : "up";
            event.allowOnly(EVENT, "'" + key + "'", List.of("at", key));
            return onLink(event, key, LinkUpdate.down(key.equals("down")));
        }
        event.reject("an event needs one of 'start', 'stop', 'session', 'link', 'down' or 'up'");
        return List.of();
    }

    private List<Action> onLink(Section event, String key, LinkUpdate update) {
        return event.get(key).flatMap(network::link).<Action>map(link -> new Action.OnLink(link, update)).stream()
                .toList();
    }

    private List<Action> onSources(Section event, String key, Function<String, Change> change) {
        return event.get(key).map(sessions::resolve).orElse(List.of()).stream()
                .<Action>map(index -> new Action.OnSource(
                        index, change.apply(sessions.sessions().get(index).name())))
                .toList();
    }
}
