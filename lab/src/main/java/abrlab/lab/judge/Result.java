package abrlab.lab.judge;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a run measured, and the verdict: {@code result.json}. Rates are in cells per second, and times in seconds.
 *
 * @param roundTripBoundS D
 * @param machine null in virtual time
 */
public record Result(
        int format,
        Verdict verdict,
        List<String> reasons,
        List<String> warnings,
        String name,
        String mode,
        String algorithm,
        String objective,
        long seed,
        double roundTripBoundS,
        List<EpochResult> epochs,
        Cells cells,
        @Nullable Machine machine,
        double wallS) {
    public static final int FORMAT = 1;

    /**
     * One epoch.
     *
     * @param links the directions that a session used, by names such as {@code a>b}
     */
    public record EpochResult(
            double fromS,
            double toS,
            int levels,
            double boundS,
            boolean judged,
            Map<String, SessionResult> sessions,
            Map<String, LinkResult> links) {}

    /**
     * One session in one epoch.
     *
     * @param deliveredCps null where fewer than 500 cells were due
     * @param settledS null where the grant did not end within tolerance
     */
    public record SessionResult(
            double optimalCps,
            double allowedCps,
            @Nullable Double deliveredCps,
            @Nullable Double settledS,
            @Nullable Long roundTrips,
            String bottleneck) {}

    /**
     * One direction of a link in one epoch.
     *
     * @param loadCps counted over the epoch's second half
     * @param peakOfferedCps the most that the sources' sending rates added up to, feedback included
     */
    public record LinkResult(
            double rateCps,
            double capacityCps,
            double optimalCps,
            double loadCps,
            double peakOfferedCps,
            int peakQueue,
            long dropped) {}

    /**
     * Where every cell went. Backward RM cells count as sent by destinations and delivered to sources.
     *
     * @param hops crossings of the scenario's links, without the access links
     * @param reordered data cells that reached their destination after a later one
     */
    public record Cells(
            long sent, long delivered, Map<String, Long> dropped, long unaccounted, long hops, long reordered) {
        /** Such as "buffer 1,200, kernel 3". */
        public String describeDrops() {
            return dropped.entrySet().stream()
                    .filter(drop -> drop.getValue() > 0)
                    .map(drop -> String.format(Locale.ROOT, "%s %,d", drop.getKey(), drop.getValue()))
                    .collect(Collectors.joining(", "));
        }

        public long lost() {
            return dropped.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    /**
     * How well the machine kept real time, in the lab's seconds.
     *
     * @param suggestedSlowdown null if it kept up
     */
    public record Machine(
            double slowdown,
            double maxLateS,
            double skippedS,
            long kernelDroppedDatagrams,
            @Nullable Long suggestedSlowdown) {}

    /** Thousandths are finer than the nodes' grid. */
    static double rate(double cps) {
        return Math.rint(cps * 1e3) / 1e3;
    }
}
