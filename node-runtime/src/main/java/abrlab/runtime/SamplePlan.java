package abrlab.runtime;

import java.util.Collections;
import java.util.List;

/**
 * When every node of a run samples its state.
 *
 * @param alsoAtNanos further times, in rising order: where the epochs end
 */
public record SamplePlan(long everyNanos, List<Long> alsoAtNanos) {
    /** The first sampling time after {@code time}. */
    public long after(long time) {
        int found = Collections.binarySearch(alsoAtNanos, time);
        int index = found >= 0 ? found + 1 : -found - 1;
        long regular = (time / everyNanos + 1) * everyNanos;
        return index < alsoAtNanos.size() ? Math.min(regular, alsoAtNanos.get(index)) : regular;
    }
}
