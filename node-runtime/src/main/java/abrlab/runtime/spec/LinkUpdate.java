package abrlab.runtime.spec;

import abrlab.config.RateText;
import abrlab.config.Section;
import abrlab.config.TimeText;
import abrlab.config.Yaml;
import java.util.List;
import java.util.Optional;

/** The settings of a link that an event changes. */
public record LinkUpdate(Optional<Double> rateCps, Optional<Capacity> capacity, Optional<Long> delayNanos) {
    public static final List<String> KEYS = List.of("rate", "capacity", "delay");

    public static LinkUpdate read(Section section) {
        if (KEYS.stream().noneMatch(section::has)) {
            section.reject("say what changes on the link: " + String.join(", ", KEYS));
        }
        return new LinkUpdate(
                section.optional("rate", RateText::positiveCps),
                section.optional("capacity", Capacity::parse),
                section.optional("delay", TimeText::nanos));
    }

    public LinkSettings applyTo(LinkSettings old) {
        return new LinkSettings(
                rateCps.orElse(old.rateCps()),
                capacity.orElse(old.capacity()),
                delayNanos.orElse(old.delayNanos()),
                old.buffer());
    }

    public Yaml write(Yaml yaml) {
        rateCps.ifPresent(cps -> yaml.put("rate", RateText.write(cps)));
        capacity.ifPresent(value -> yaml.put("capacity", value.toString()));
        delayNanos.ifPresent(nanos -> yaml.put("delay", TimeText.write(nanos)));
        return yaml;
    }
}
