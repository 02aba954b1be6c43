package abrlab.control.charny;

import abrlab.codec.Rates;
import abrlab.control.Flow;
import java.util.List;

/**
 * A link's recorded rates ξ and marks, and the advertised rate μ that follows from them.
 *
 * <p>This fill defines μ. Start with the whole capacity and the summed weight δ of all sessions, and let μ be their
 * quotient, rounded down. Take the marked sessions in rising order of ξ, then δ. While ξ is strictly below μ and
 * another session remains, take δ·ξ from the capacity and δ from the weight. Then unmark every session with ξ above μ.
 *
 * <p>Marks are only ever given at or below μ, so the fill stops near the top of that order. The table therefore keeps
 * the sums over all marked sessions and undoes the fill from the top, which seldom takes more than one step.
 */
final class RateTable {
    /** δ of a forward session. It makes δ = 1/nrm exact for the powers of two up to 256, and for 10 and 100. */
    static final int FORWARD_WEIGHT = 403_200;

    private final int[] weights;
    private final boolean[] known;
    private final long[] recorded;
    private final MarkedGroups marked;
    private long capacity;
    private long totalWeight;
    private int knownCount;
    private long advertised;

    RateTable(long capacity, List<Flow> flows) {
        weights = flows.stream().mapToInt(RateTable::weightOf).toArray();
        known = new boolean[weights.length];
        recorded = new long[weights.length];
        marked = new MarkedGroups(weights.length);
        this.capacity = capacity;
        advertised = capacity;
    }

    static int weightOf(Flow flow) {
        return flow.feedback() ? (FORWARD_WEIGHT + flow.nrm() - 1) / flow.nrm() : FORWARD_WEIGHT;
    }

    long advertisedRate() {
        return advertised;
    }

    int knownCount() {
        return knownCount;
    }

    int markedCount() {
        return marked.size();
    }

    boolean knows(int flow) {
        return known[flow];
    }

    boolean isMarked(int flow) {
        return marked.contains(flow);
    }

    long recordedRate(int flow) {
        return recorded[flow];
    }

    void setCapacity(long newCapacity) {
        capacity = newCapacity;
        fill();
    }

    /** A new session is unmarked. */
    void add(int flow) {
        known[flow] = true;
        knownCount++;
        totalWeight += weights[flow];
        fill();
    }

    void remove(int flow) {
        if (known[flow]) {
            known[flow] = false;
            knownCount--;
            totalWeight -= weights[flow];
            marked.remove(flow);
            fill();
        }
    }

    /** Records the rate of a session that is unmarked, and stays so. */
    void record(int flow, long rate) {
        recorded[flow] = rate;
    }

    /** Records a rate at or below μ, and marks the session. */
    void mark(int flow, long rate) {
        if (recorded[flow] != rate || !marked.contains(flow)) {
            recorded[flow] = rate;
            marked.remove(flow);
            marked.add(flow, rate, weights[flow]);
            fill();
        }
    }

    private void fill() {
        advertised = totalWeight == 0 ? capacity : Math.min(Rates.MAX, undoFromTop());
        marked.unmarkAbove(advertised);
    }

    /** Returns μ at the lowest place where the fill stops. */
    private long undoFromTop() {
        long left = capacity * FORWARD_WEIGHT - marked.load();
        long weight = totalWeight - marked.weight();
        MarkedGroups.Group group = marked.highest();
        long rate = group == null || weight > 0
                ? Math.floorDiv(left, weight)
                : Math.floorDiv(left + group.rate() * group.memberWeight(), group.memberWeight());
        while (group != null) {
            left += group.rate() * group.weight();
            weight += group.weight();
            long rateBeforeGroup = Math.floorDiv(left, weight);
            // If a group's first member is strictly below μ, so are the rest.
            if (group.rate() >= rateBeforeGroup) {
                rate = rateBeforeGroup;
            }
            // With a grid step to spare for every session, rounding cannot stop the fill further down.
            if (marked.secondHighestRate() <= Math.floorDiv(left - totalWeight, weight)) {
                break;
            }
            group = marked.setHighestAside();
        }
        marked.restore();
        return rate;
    }
}
