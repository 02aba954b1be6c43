package abrlab.lab.judge;

import abrlab.runtime.spec.LinkSettings;
import abrlab.runtime.state.PortState;

/** One direction of a link through one epoch. */
final class LinkMeter {
    private final long droppedBefore;
    private final Tally first;
    private Tally halfway;
    private Tally latest;
    private int peakQueue;
    private long dropped;

    LinkMeter(long fromNanos, PortState start) {
        droppedBefore = start.totalDropped();
        latest = new Tally(fromNanos, start.transmitted());
        halfway = latest;
        first = latest;
    }

    void onSample(long time, PortState port, boolean inFirstHalf) {
        latest = new Tally(time, port.transmitted());
        if (inFirstHalf) {
            halfway = latest;
        }
        peakQueue = Math.max(peakQueue, port.peakQueue());
        dropped = port.totalDropped() - droppedBefore;
    }

    Result.LinkResult result(LinkSettings link, double optimalCps, double peakOfferedCps) {
        return new Result.LinkResult(
                Result.rate(link.rateCps()),
                Result.rate(link.capacityCps()),
                Result.rate(optimalCps),
                latest.equals(first)
                        ? 0
                        : Result.rate((latest.equals(halfway) ? first : halfway).perSecondUntil(latest)),
                Result.rate(peakOfferedCps),
                peakQueue,
                dropped);
    }
}
