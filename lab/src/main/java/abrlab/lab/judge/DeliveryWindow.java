package abrlab.lab.judge;

/**
 * Counts a session's cells at its destination between two samples.
 *
 * <p>In real time, a node that is late at just one of those two moments would make the count wrong, although every cell
 * arrives. Lateness only ever adds to the cells under way. So each end of the window is the nearby sample with the
 * fewest of them. The choice does not look at the optimum.
 */
final class DeliveryWindow {
    private static final long LONGEST_EDGE_NANOS = 200_000_000;

    /** An edge takes at most one part in this many of the window. */
    private static final int PARTS = 5;

    private final long fromNanos;
    private final long toNanos;
    private final long edgeNanos;
    private Tally first;
    private Tally last;
    private long fewestAtFirst = Long.MAX_VALUE;
    private long fewestAtLast = Long.MAX_VALUE;
    private long reachedNanos;

    DeliveryWindow(Tally start, long toNanos, boolean realTime) {
        this.toNanos = toNanos;
        fromNanos = start.timeNanos();
        edgeNanos = realTime ? Math.min(LONGEST_EDGE_NANOS, (toNanos - fromNanos) / PARTS) : 0;
        first = start;
        last = start;
    }

    void add(Tally delivered, long underWay) {
        reachedNanos = delivered.timeNanos();
        if (reachedNanos - fromNanos <= edgeNanos && underWay < fewestAtFirst) {
            first = delivered;
            fewestAtFirst = underWay;
        }
        if (toNanos - reachedNanos > edgeNanos) {
            last = delivered;
        } else if (underWay <= fewestAtLast) {
            last = delivered;
            fewestAtLast = underWay;
        }
    }

    /** Zero for a window that was cut short before it had left its first edge well behind. */
    long lengthNanos() {
        return reachedNanos - fromNanos > 2 * edgeNanos ? reachedNanos - fromNanos : 0;
    }

    double cellsPerSecond() {
        return first.perSecondUntil(last);
    }
}
