package abrlab.lab.judge;

import abrlab.config.TimeText;
import org.jspecify.annotations.Nullable;

/** One session through one epoch: when its grant settled, and how many cells arrived once that had taken effect. */
final class SessionMeter {
    /** With fewer cells, one cell more or less would be a fifth of the default tolerance. */
    private static final int LEAST_CELLS_DUE = 500;

    /** A grant is rounded down to the grid, once for each level above it. */
    private static final double GRID_SLACK_CPS = 0.01;

    private record Settling(long timeNanos, long roundTrips) {}

    private final double optimalCps;
    private final double tolerance;
    private final int session;
    private final long fromNanos;
    private final long roundTripsBefore;
    private final long takesEffectNanos;
    private double allowedCps;
    private @Nullable Settling settled;
    private @Nullable DeliveryWindow steady;
    private Tally halfway;
    private Tally latest;

    /** A grant shows at the destination within {@code takesEffectNanos}: the hold, and D. */
    SessionMeter(double optimalCps, double tolerance, long takesEffectNanos, Frame start, int session) {
        this.optimalCps = optimalCps;
        this.tolerance = tolerance;
        this.session = session;
        this.takesEffectNanos = takesEffectNanos;
        fromNanos = start.timeNanos();
        roundTripsBefore = start.source(session).roundTrips();
        latest = new Tally(fromNanos, start.destination(session).delivered());
        halfway = latest;
        onGrant(fromNanos, start.source(session).allowedCps(), roundTripsBefore);
    }

    void onGrant(long time, double cps, long roundTrip) {
        allowedCps = cps;
        if (Math.abs(cps - optimalCps) > Math.max(tolerance * optimalCps, GRID_SLACK_CPS)) {
            settled = null;
            steady = null;
        } else if (settled == null) {
            settled = new Settling(time, time == fromNanos ? 0 : roundTrip - roundTripsBefore);
        }
    }

    void onFrame(Frame frame, boolean inFirstHalf, long endNanos, boolean realTime) {
        latest = new Tally(frame.timeNanos(), frame.destination(session).delivered());
        if (inFirstHalf) {
            halfway = latest;
        }
        if (settled != null && steady == null && latest.timeNanos() >= settled.timeNanos() + takesEffectNanos) {
            steady = new DeliveryWindow(latest, endNanos, realTime);
        }
        if (steady != null) {
            steady.add(latest, frame.source(session).sent() - latest.count());
        }
    }

    boolean isSettled() {
        return settled != null;
    }

    /** The length of the time over which the delivered rate is counted: the second half, if the grant never settled. */
    long windowNanos() {
        if (settled == null) {
            return latest.timeNanos() - halfway.timeNanos();
        }
        return steady == null ? 0 : steady.lengthNanos();
    }

    Result.SessionResult result(String bottleneck) {
        boolean enough = optimalCps * TimeText.seconds(windowNanos()) >= LEAST_CELLS_DUE;
        return new Result.SessionResult(
                Result.rate(optimalCps),
                Result.rate(allowedCps),
                enough ? Result.rate(deliveredCps()) : null,
                settled == null ? null : TimeText.seconds(settled.timeNanos() - fromNanos),
                settled == null ? null : settled.roundTrips(),
                bottleneck);
    }

    private double deliveredCps() {
        return steady == null ? halfway.perSecondUntil(latest) : steady.cellsPerSecond();
    }
}
