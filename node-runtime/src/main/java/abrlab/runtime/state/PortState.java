package abrlab.runtime.state;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One port. A rate is null where it is unlimited, or where the algorithm advertises none.
 *
 * @param peakQueue the longest queue of this sampling interval
 * @param transmitted cells that have left the queue
 * @param inFlight cells that are waiting out the link's delay
 * @param sent cells handed to the far end
 * @param received cells that came from the far end, sound or not
 */
public record PortState(
        String name,
        @Nullable Double rateCps,
        @Nullable Double capacityCps,
        @Nullable Double advertisedCps,
        int sessions,
        int markedSessions,
        int queue,
        int peakQueue,
        long transmitted,
        int inFlight,
        long sent,
        long received,
        Map<DropReason, Long> dropped) {
    public long totalDropped() {
        long total = 0;
        for (long count : dropped.values()) {
            total += count;
        }
        return total;
    }
}
