package abrlab.runtime.spec;

import abrlab.config.RateText;
import abrlab.config.Section;
import abrlab.config.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the changes to one node, and checks that they name its own ports and sources. */
public record ChangeReader(Names ports, Names sources) {
    public static final Shape SHAPE = new Shape(
            "an event",
            Stream.concat(
                            Stream.of("at", "start", "stop", "session", "demand", "port", "down", "up"),
                            LinkUpdate.KEYS.stream())
                    .toList());

    public List<Change> read(Section event) {
        Optional<Double> demand = event.optional("demand", RateText::demandCps);
        if (event.has("start")) {
            event.allowOnly(SHAPE, "'start'", List.of("at", "start", "demand"));
            return forSources(event, "start", source -> new Change.Start(source, demand));
        }
        if (event.has("stop")) {
            event.allowOnly(SHAPE, "'stop'", List.of("at", "stop"));
            return forSources(event, "stop", Change.Stop::new);
        }
        if (event.has("session")) {
            event.allowOnly(SHAPE, "'session'", List.of("at", "session", "demand"));
            event.required("demand");
            return forSources(event, "session", source -> new Change.Demand(source, demand.orElse(0.0)));
        }
        if (event.has("port")) {
            event.allowOnly(
                    SHAPE,
                    "'port'",
                    Stream.concat(Stream.of("at", "port"), LinkUpdate.KEYS.stream())
                            .toList());
            LinkUpdate update = LinkUpdate.read(event);
            return event.optional("port", ports::known).<Change>map(port -> new Change.Link(port, update)).stream()
                    .toList();
        }
        if (event.has("down") || event.has("up")) {
            String key = event.has("down") ? "down" : "up";
            event.allowOnly(SHAPE, "'" + key + "'", List.of("at", key));
            return event
                    .optional(key, ports::known)
                    .<Change>map(port -> new Change.Link(port, LinkUpdate.down(key.equals("down"))))
                    .stream()
                    .toList();
        }

        event.reject("an event needs one of 'start', 'stop', 'session', 'port', 'down' or 'up'");
        return List.of();
    }

    private List<Change> forSources(Section event, String key, Function<String, Change> change) {
        return event.items(key).stream()
                .flatMap(item -> item.as(sources::known).stream())
                .map(change)
                .toList();
    }
}
