package abrlab.runtime.spec;

import abrlab.codec.Rates;
import abrlab.config.RateText;
import abrlab.config.Scalars;
import abrlab.config.Section;
import abrlab.config.TimeText;
import abrlab.config.Yaml;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a link behaves in one direction. Scenarios and node files write it with the same keys.
 *
 * @param rateCps what the port drains at; infinite on an access link, which has no queue and runs no algorithm
 * @param buffer the longest queue, in cells
 * @param loss the chance that a cell is lost on its way
 * @param down whether the link is cut, which only an event can do
 */
public record LinkSettings(double rateCps, Capacity capacity, long delayNanos, int buffer, double loss, boolean down) {
    public static final int DEFAULT_BUFFER = 4096;
    public static final LinkSettings ACCESS =
            new LinkSettings(Double.POSITIVE_INFINITY, Capacity.DEFAULT, 0, DEFAULT_BUFFER, 0, false);

    /** A full buffer of this many cells takes half a gigabyte. */
    private static final int MAX_BUFFER = 1 << 23;

    public static Optional<LinkSettings> read(Section section, Function<String, Double> rateParser) {
        Optional<Double> rate = section.required("rate", rateParser);
        Capacity capacity = section.optional("capacity", Capacity::parse).orElse(Capacity.DEFAULT);
        long delay = section.optional("delay", TimeText::nanos).orElse(0L);
        int buffer = section.optional("buffer", Scalars.count(1, MAX_BUFFER)).orElse(DEFAULT_BUFFER);
        rate.ifPresent(cps -> capacity.check(section, cps));
        double loss = section.optional("loss", Scalars::percentage).orElse(0.0);
        return rate.map(cps -> new LinkSettings(cps, capacity, delay, buffer, loss, false));
    }

    /** The rate on the nodes' grid. */
    public long rate() {
        return Rates.fromCps(rateCps);
    }

    public double capacityCps() {
        return capacity.cps(rateCps);
    }

    public boolean losesCells() {
        return down || loss > 0;
    }

    public boolean isUnlimited() {
        return Double.isInfinite(rateCps);
    }

    public void write(Yaml yaml) {
        yaml.put("rate", RateText.write(rateCps));
        if (!capacity.equals(Capacity.DEFAULT)) {
            yaml.put("capacity", capacity.toString());
        }
        if (delayNanos > 0) {
            yaml.put("delay", TimeText.write(delayNanos));
        }
        if (loss > 0) {
            yaml.put("loss", Scalars.percent(loss));
        }

        if (buffer != DEFAULT_BUFFER) {
            yaml.put("buffer", buffer);
        }
    }
}
