package abrlab.switching.port;

import abrlab.codec.Cell;
import abrlab.codec.Crc10;
import abrlab.codec.Rates;
import abrlab.codec.RmCell;
import abrlab.control.Flow;
import abrlab.control.LinkContext;
import abrlab.control.LinkControl;
import abrlab.runtime.CellRing;
import abrlab.runtime.Pacer;
import abrlab.runtime.Wire;
import abrlab.runtime.spec.LinkSettings;
import abrlab.runtime.spec.LinkUpdate;
import abrlab.runtime.spec.PortSpec;
import abrlab.runtime.state.DropReason;
import abrlab.runtime.state.PortState;
import abrlab.runtime.state.RecordedSession;
import java.util.List;
import java.util.OptionalLong;

/** Checks the cells that come in. Queues those that go out, and drains them at the link's rate past the algorithm. */
public final class Port {
    private static final LinkControl NO_CONTROL = new LinkControl() {};

    private final String name;
    private final ControlSpec controlSpec;
    private final List<FlowTable.Entry> flows;
    private final Wire wire;
    private final CellRing queue = new CellRing();
    private final Pacer slots = new Pacer();
    private final RmCell rm = new RmCell();
    private final int buffer;
    private LinkSettings link;
    private boolean unlimited;
    private LinkControl control;
    private long timer;
    private int peakQueue;
    private long transmitted;
    private long received;

    Port(PortSpec spec, ControlSpec controlSpec, List<FlowTable.Entry> flows, Wire wire) {
        this.controlSpec = controlSpec;
        this.flows = flows;
        this.wire = wire;
        name = spec.name();
        link = spec.link();
        buffer = link.buffer();
        unlimited = link.isUnlimited();
        slots.setRate(link.rate());
        control = newControl();
        timer = control.nextTimer();
    }

    /** Counts a cell that has come in, and returns whether it is sound. If not, it is counted as dropped. */
    public boolean admit(byte[] cell, int offset) {
        received++;
        if (wire.isDown()) {
            return drop(DropReason.LINK_DOWN);
        }
        if (!Cell.hasValidHec(cell, offset)) {
            return drop(DropReason.BAD_HEC);
        }
        int pti = Cell.pti(Cell.readHeader(cell, offset));
        return pti < Cell.PTI_RM || (pti == Cell.PTI_RM ? admitRm(cell, offset) : drop(DropReason.UNKNOWN_TYPE));
    }

    /** Returns false, so that a check can end with it. */
    public boolean drop(DropReason reason) {
        wire.drop(reason, 1);
        return false;
    }

    /** Shows the algorithm a backward RM cell that came in here, for the forward {@code flow} that left here. */
    public void returning(int flow, byte[] cell, int offset, long now) {
        advance(now);
        control.onReturningRm(flow, rm.wrap(cell, offset), queue.size(), now);
        timer = control.nextTimer();
    }

    /** Takes a cell to send, and may change its bytes. An RM cell need not be sealed. */
    public void enqueue(int flow, byte[] cell, int offset, long now) {
        if (unlimited) {
            if (Cell.isRm(Cell.readHeader(cell, offset))) {
                Crc10.seal(cell, offset);
            }
            transmitted++;
            wire.send(cell, offset, now);
            return;
        }
        if (nextWake() <= now) {
            advance(now);
        }
        int length = queue.size();
        control.onArrival(flow, length, now);
        if (length == 0 && slots.next() <= now) {
            slots.notBefore(now);
            wire.send(cell, offset, serve(flow, cell, offset, 0));
        } else if (length < buffer) {
            queue.add(cell, offset, flow);
            peakQueue = Math.max(peakQueue, length + 1);
        } else {
            drop(DropReason.BUFFER);
        }
    }

    public long rate() {
        return link.rate();
    }

    public List<RecordedSession> recordedSessions() {
        return control.recordedRates().stream()
                .map(row -> new RecordedSession(
                        CircuitEnd.label(flows.get(row.flow()).circuit()),
                        flows.get(row.flow()).flow().feedback(),
                        Rates.toCps(row.rate()),
                        row.marked()))
                .toList();
    }

    long nextWake() {
        return queue.isEmpty() ? timer : Math.min(timer, slots.next());
    }

    void advance(long now) {
        for (long time = nextWake(); time <= now; time = nextWake()) {
            if (time == timer) {
                control.onTimer(time);
                timer = control.nextTimer();
            } else {
                drain(now);
            }
        }
    }

    void skipTo(long now) {
        slots.notBefore(now);
        timer = Math.max(timer, now);
    }

    void update(LinkUpdate update, long now) {
        link = update.applyTo(link);
        wire.configure(link);
        slots.setRate(link.rate());
        if (unlimited) {
            unlimited = link.isUnlimited();
            control = newControl();
        } else {
            control.onLinkChange(link.rate(), Rates.fromCps(link.capacityCps()), now);
        }
        timer = control.nextTimer();
    }

    void beginInterval() {
        peakQueue = queue.size();
    }

    PortState state() {
        OptionalLong advertised = control.advertisedRate();
        return new PortState(
                name,
                unlimited ? null : link.rateCps(),
                unlimited ? null : link.capacityCps(),
                advertised.isPresent() ? Rates.toCps(advertised.getAsLong()) : null,
                control.knownSessions(),
                control.markedSessions(),
                queue.size(),
                peakQueue,
                transmitted,
                wire.inFlight().size(),
                wire.sent(),
                received,
                wire.dropped());
    }

    private boolean admitRm(byte[] cell, int offset) {
        if (!Crc10.isValid(cell, offset)) {
            return drop(DropReason.BAD_CRC);
        }
        rm.wrap(cell, offset);
        return (rm.isAbr() && !(rm.isExtended() && rm.stampedRate() < 0)) || drop(DropReason.BAD_RM);
    }

    /** Serves a run of cells where they lie, and then moves them to the wire together. */
    private void drain(long now) {
        byte[] cells = queue.bytes();
        int most = queue.contiguous();
        int count = 0;
        int offset = queue.headOffset();
        do {
            queue.setTag(count, serve((int) queue.tag(count), cells, offset, queue.size() - count - 1));
            offset += Cell.BYTES;
        } while (++count < most && slots.next() <= now && slots.next() < timer);
        wire.sendFrom(queue, count);
    }

    /** Gives a cell the next slot. Returns when its last bit leaves. */
    private long serve(int flow, byte[] cell, int offset, int behind) {
        long now = slots.next();
        int header = Cell.readHeader(cell, offset);
        if (Cell.isData(header)) {
            if (control.onData(flow, behind, now)) {
                Cell.writeHeader(cell, offset, Cell.withEfci(header));
            }
        } else if (Cell.isRm(header)) {
            stamp(flow, cell, offset, behind, now);
        }
        slots.tick();
        transmitted++;
        return slots.next();
    }

    private void stamp(int flow, byte[] cell, int offset, int behind, long now) {
        control.onRm(flow, rm.wrap(cell, offset), behind, now);
        rm.seal();
        timer = control.nextTimer();
    }

    private LinkControl newControl() {
        if (link.isUnlimited()) {
            return NO_CONTROL;
        }
        List<Flow> all = flows.stream().map(FlowTable.Entry::flow).toList();
        return controlSpec
                .algorithm()
                .link(new LinkContext(link.rate(), Rates.fromCps(link.capacityCps()), all, controlSpec.timers()));
    }
}
