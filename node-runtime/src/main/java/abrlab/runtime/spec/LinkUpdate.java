package abrlab.runtime.spec;

import abrlab.config.RateText;
import abrlab.config.Scalars;
import abrlab.config.Section;
import abrlab.config.TimeText;
import abrlab.config.Yaml;
import java.util.List;
import java.util.Optional;

/** The settings of a link that an event changes. */
public record LinkUpdate(
        Optional<Double> rateCps,
        Optional<Capacity> capacity,
        Optional<Long> delayNanos,
        Optional<Double> loss,
        Optional<Boolean> down) {
    public static final List<String> KEYS = List.of("rate", "capacity", "delay", "loss");

    /** Cuts a link, or restores it. */
    public static LinkUpdate down(boolean down) {
        return new LinkUpdate(
                Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(down));
    }

    /** The updates that bring a link back to these settings, whatever has happened to it. */
    public static List<LinkUpdate> backTo(LinkSettings link) {
        return List.of(
                down(link.down()),
                new LinkUpdate(
                        Optional.of(link.rateCps()),
                        Optional.of(link.capacity()),
                        Optional.of(link.delayNanos()),
                        Optional.of(link.loss()),
                        Optional.empty()));
    }

    public static LinkUpdate read(Section section) {
        if (KEYS.stream().noneMatch(section::has)) {
            section.reject("say what changes on the link: " + String.join(", ", KEYS));
        }
        return new LinkUpdate(
                section.optional("rate", RateText::positiveCps),
                section.optional("capacity", Capacity::parse),
                section.optional("delay", TimeText::nanos),
                section.optional("loss", Scalars::percentage),
                Optional.empty());
    }

    public LinkSettings applyTo(LinkSettings old) {
        return new LinkSettings(
                rateCps.orElse(old.rateCps()),
                capacity.orElse(old.capacity()),
                delayNanos.orElse(old.delayNanos()),
                old.buffer(),
                loss.orElse(old.loss()),
                down.orElse(old.down()));
    }

    public Yaml write(Yaml yaml) {
        rateCps.ifPresent(cps -> yaml.put("rate", RateText.write(cps)));
        capacity.ifPresent(value -> yaml.put("capacity", value.toString()));
        delayNanos.ifPresent(nanos -> yaml.put("delay", TimeText.write(nanos)));
        loss.ifPresent(chance -> yaml.put("loss", Scalars.percent(chance)));

        return yaml;
    }
}
