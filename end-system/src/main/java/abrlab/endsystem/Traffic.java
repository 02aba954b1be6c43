package abrlab.endsystem;

import abrlab.config.RateText;
import abrlab.config.Section;
import abrlab.config.TimeText;
import abrlab.config.Yaml;
import abrlab.control.Flow;
import abrlab.runtime.spec.Change;
import abrlab.runtime.spec.Event;
import abrlab.switching.port.ControlSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a session asks for, and when. Scenarios and hosts' files write it with the same keys.
 *
 * @param demandCps infinite for a greedy session
 * @param startNanos empty for a session that only an event starts
 */
public record Traffic(double demandCps, double icrCps, int nrm, Optional<Long> startNanos, Optional<Long> stopNanos) {
    public static final List<String> KEYS = List.of("demand", "icr", "nrm", "start", "stop");

    private static final String NEVER = "never";

    public static Traffic read(Section section) {
        Optional<Long> start = section.optional("start", Traffic::timeOrNever).orElse(Optional.of(0L));
        Optional<Long> stop = section.optional("stop", Traffic::timeOrNever).flatMap(time -> time);
        if (stop.isPresent() && stop.get() <= start.orElse(0L)) {
            section.reject("stop", "'stop' must come after 'start'");
        }
        return new Traffic(
                section.optional("demand", RateText::demandCps).orElse(Double.POSITIVE_INFINITY),
                section.optional("icr", RateText::cps).orElse(0.0),
                ControlSpec.readNrm(section),
                start,
                stop);
    }

    /** The start and the stop, as events for the source of this name. */
    public List<Event> events(String source) {
        return Stream.concat(
                        startNanos.map(at -> new Event(at, new Change.Start(source, Optional.empty()))).stream(),
                        stopNanos.map(at -> new Event(at, new Change.Stop(source))).stream())
                .toList();
    }

    void write(Yaml yaml) {
        if (Double.isFinite(demandCps)) {
            yaml.put("demand", RateText.write(demandCps));
        }
        if (icrCps > 0) {
            yaml.put("icr", RateText.write(icrCps));
        }
        if (nrm != Flow.DEFAULT_NRM) {
            yaml.put("nrm", nrm);
        }
        if (!startNanos.equals(Optional.of(0L))) {
            yaml.put("start", startNanos.map(TimeText::write).orElse(NEVER));
        }
        stopNanos.ifPresent(at -> yaml.put("stop", TimeText.write(at)));
    }

    private static Optional<Long> timeOrNever(String text) {
        return text.equalsIgnoreCase(NEVER) ? Optional.empty() : Optional.of(TimeText.nanos(text));
    }
}
