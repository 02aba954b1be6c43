package abrlab.endsystem;

import java.util.SplittableRandom;

/**
 * Spreads the first cells of sessions that start together. Their timers would otherwise keep them in step, and a crowd
 * would overflow a queue with RM cells alone.
 */
final class StartSpacing {
    private static final long WIDEST_NANOS = 1_000_000;

    private final long spacingNanos;
    private final SplittableRandom random;
    private long nextFree;

    StartSpacing(int sources, long trmNanos, long seed) {
        spacingNanos = Math.max(1, Math.min(WIDEST_NANOS, trmNanos / (sources + 1)));
        random = new SplittableRandom(seed);
    }

    long firstCellAt(long now) {
        long turn = Math.max(now, nextFree);
        nextFree = turn + spacingNanos;
        return turn + random.nextLong(spacingNanos);
    }
}
