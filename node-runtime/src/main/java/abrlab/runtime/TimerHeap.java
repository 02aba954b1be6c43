package abrlab.runtime;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One timer for each of a fixed set of things, numbered from zero. All start at {@link Node#NEVER}. */
public final class TimerHeap {
    private final long[] times;
    private final int[] ids;
    private final int[] places;

    public TimerHeap(int count) {
        int size = Math.max(1, count);
        times = new long[size];
        Arrays.fill(times, Node.NEVER);
        ids = IntStream.range(0, size).toArray();
        places = ids.clone();
    }

    public long earliestTime() {
        return times[0];
    }

    public int earliestId() {
        return ids[0];
    }

    public void bringForward(int id, long time) {
        if (time < times[places[id]]) {
            set(id, time);
        }
    }

    public void set(int id, long time) {
        int at = places[id];
        while (at > 0 && times[(at - 1) / 2] > time) {
            at = move((at - 1) / 2, at);
        }
        for (int child = 2 * at + 1; child < times.length; child = 2 * at + 1) {
            if (child + 1 < times.length && times[child + 1] < times[child]) {
                child++;
            }
            if (times[child] > time) {
                break;
            }
            at = move(child, at);
        }
        times[at] = time;
        ids[at] = id;
        places[id] = at;
    }

    private int move(int from, int to) {
        times[to] = times[from];
        ids[to] = ids[from];
        places[ids[to]] = to;
        return from;
    }
}
