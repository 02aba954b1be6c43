package abrlab.control.charny;

import abrlab.codec.RmCell;
import abrlab.control.LinkContext;
import abrlab.control.LinkControl;
import abrlab.control.Timers;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The output link of §3.3.5: stamps the cells, and learns which sessions come and go. */
final class CharnyLink implements LinkControl {
    /** A sweep visits every flow, so sweeps are at least this fraction of the time-out apart. */
    private static final int SWEEPS_PER_TIMEOUT = 64;

    private final RateTable table;
    private final long timeoutNanos;
    private final long[] lastSeen;
    private long nextSweep = Timers.NEVER;

    CharnyLink(LinkContext context) {
        table = new RateTable(context.capacity(), context.flows());
        timeoutNanos = context.timers().timeoutNanos();
        lastSeen = new long[context.flows().size()];
    }

    @Override
    public boolean onData(int flow, int queueLength, long now) {
        lastSeen[flow] = now;
        return false;
    }

    @Override
    public void onRm(int flow, RmCell cell, int queueLength, long now) {
        lastSeen[flow] = now;
        if (cell.isLast()) {
            table.remove(flow);
            return;
        }
        boolean isNew = !table.knows(flow);
        if (isNew) {
            table.add(flow);
            nextSweep = Math.min(nextSweep, now + timeoutNanos);
        }
        long recorded = cell.isExtended() ? stamp(cell) : limitStandard(cell);
        if (isNew) {
            table.record(flow, recorded);
        } else {
            table.mark(flow, recorded);
        }
    }

    private long stamp(RmCell cell) {
        long advertised = table.advertisedRate();
        if (cell.adoptExplicitRate().stampedRate() >= advertised) {
            cell.setStampedRate(advertised).setUBit(true);
        }
        return cell.stampedRate();
    }

    /** A standard source always asks for its peak rate, so only CCR shows that it is held back elsewhere. */
    private long limitStandard(RmCell cell) {
        long advertised = table.advertisedRate();
        cell.setExplicitRate(Math.min(cell.explicitRate(), advertised));
        return Math.min(cell.currentRate(), advertised);
    }

    @Override
    public void onLinkChange(long rate, long capacity, long now) {
        table.setCapacity(capacity);
    }

    @Override
    public long nextTimer() {
        return nextSweep;
    }

    @Override
    public void onTimer(long now) {
        long oldest = Timers.NEVER;
        for (int flow = 0; flow < lastSeen.length; flow++) {
            if (now - lastSeen[flow] >= timeoutNanos) {
                table.remove(flow);
            } else if (table.knows(flow)) {
                oldest = Math.min(oldest, lastSeen[flow]);
            }
        }
        nextSweep = oldest == Timers.NEVER
                ? Timers.NEVER
                : Math.max(oldest + timeoutNanos, now + timeoutNanos / SWEEPS_PER_TIMEOUT);
    }

    @Override
    public OptionalLong advertisedRate() {
        return OptionalLong.of(table.advertisedRate());
    }

    @Override
    public int knownSessions() {
        return table.knownCount();
    }

    @Override
    public int markedSessions() {
        return table.markedCount();
    }

    @Override
    public List<RecordedRate> recordedRates() {
        return IntStream.range(0, lastSeen.length)
                .filter(table::knows)
                .mapToObj(flow -> new RecordedRate(flow, table.recordedRate(flow), table.isMarked(flow)))
                .toList();
    }
}
