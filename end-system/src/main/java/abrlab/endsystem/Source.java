package abrlab.endsystem;

import static java.util.Objects.requireNonNull;

import abrlab.codec.Cell;
import abrlab.codec.PerCell;
import abrlab.codec.Rates;
import abrlab.codec.RmCell;
import abrlab.control.SourceContext;
import abrlab.control.SourceControl;
import abrlab.node.Node;
import abrlab.node.port.ControlSpec;
import abrlab.node.port.Outlet;
import abrlab.node.spec.TunnelEnd;
import abrlab.node.state.FrameCounts;
import abrlab.node.state.SourceState;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One session's sender: data cells at the shaper's pace, with an RM cell in every {@code nrm} and every {@code trm}. */
final class Source {
    /** Told of each change of the allowed or the sending rate. */
    interface Listener {
        void rateChanged(long now, long allowed, long sending, long roundTrip);
    }

    private final SourceSpec spec;
    private final ControlSpec controlSpec;
    private final List<Outlet> routes;
    private final Supply supply;
    private final RandomGenerator random;
    private final Listener listener;
    private final boolean isTunnel;
    private final int nrm;
    private final long mcr;
    private final long trmNanos;
    private final @PerCell byte[] dataCell = new byte[Cell.BYTES];
    private final byte[] rmCell = new byte[Cell.BYTES];
    private final RmCell rm = new RmCell().wrap(rmCell, 0);
    private final @PerCell Shaper shaper = new Shaper();
    private final RoundTrips roundTrips = new RoundTrips();

    /** Null while the session is stopped. */
    private @PerCell @Nullable SourceControl control;

    /** Stopped, with the last cell still to be sent. */
    private boolean leaving;

    private @PerCell Outlet outlet;
    private double demandCps;
    private double supplyCps;
    private long allowed;
    private long timer = Node.NEVER;
    private long rmByTrm = Node.NEVER;
    private long rmDeadline = Node.NEVER;
    private long suppliedAt;
    private int dataSinceRm;
    private long sequence;
    private long rmSent;
    private long feedback;

    Source(
            SourceSpec spec,
            ControlSpec controlSpec,
            List<Outlet> routes,
            Supply supply,
            RandomGenerator random,
            Listener listener) {
        this.spec = spec;
        this.controlSpec = controlSpec;
        this.routes = routes;
        this.supply = supply;
        this.random = random;
        this.listener = listener;
        outlet = routes.get(0);
        isTunnel = supply instanceof FrameSupply;
        nrm = spec.traffic().nrm();
        mcr = Rates.fromCps(spec.traffic().contract().mcrCps());
        trmNanos = controlSpec.timers().trmNanos();
        demandCps = spec.traffic().demandCps();
        supplyCps = spec.traffic().supplyCps();
    }

    boolean isActive() {
        return control != null && !leaving;
    }

    /** Whether it has nothing more to send, not even a last cell. */
    boolean isSilent() {
        return control == null;
    }

    long peakRate() {
        return Math.min(Rates.MAX, spec.pcrCps().map(Rates::fromCps).orElseGet(outlet.port()::rate));
    }

    /** Starts the session afresh. Its first cell is an RM cell, at {@code firstCellAt}. */
    void start(long firstCellAt, long now) {
        Traffic traffic = spec.traffic();
        SourceContext context = new SourceContext(
                demand(),
                Rates.fromCps(traffic.icrCps()),
                peakRate(),
                traffic.contract().flow(false),
                traffic.window(),
                controlSpec.timers(),
                random);
        control = controlSpec.algorithmOr(traffic.algorithm()).source(context, now);
        leaving = false;
        dataSinceRm = nrm;
        rmByTrm = firstCellAt;
        roundTrips.start(now);
        allowed = -1;
        shaper.setRate(0, now);
        follow(control, now);
        shaper.notBefore(firstCellAt);
    }

    /** The last cell takes the session's next turn, so that a crowd that stops at once makes no burst. */
    void stop(long now) {
        if (isActive()) {
            leaving = true;
            timer = Node.NEVER;
            rmDeadline = Math.max(now, rmByTrm);
            allowed = 0;
            listener.rateChanged(now, 0, 0, roundTrips.completed() + 1);
        }
    }

    /** Stops with no last cell. */
    void kill(long now) {
        stop(now);
        control = null;
    }

    /** Ends the session on its route with a last cell, and returns whether it is to start again on the new one. */
    boolean leaveFor(int route, long now) {
        Outlet next = routes.get(route);
        boolean moves = !next.equals(outlet) && isActive();
        if (control != null && !next.equals(outlet)) {
            leaving = true;
            sendRm(control, false, now);
        }
        outlet = next;
        return moves;
    }

    void scramble(long now) {
        if (control != null && !leaving) {
            control.scramble(random, now);
            follow(control, now);
        }
    }

    void setDemand(double cps, long now) {
        demandCps = cps;
        announceDemand(now);
    }

    /** A tunnel has been offered cells, or has looked at its traffic again. */
    void onSupply(double cps, long now) {
        suppliedAt = now;
        if (cps != supplyCps) {
            supplyCps = cps;
            announceDemand(now);
        }
    }

    /** Called before a tunnel with no cell waiting gets one. */
    void endIdleTime(long now) {
        shaper.keepPastSlots(TunnelEnd.SLOTS_SAVED_WHILE_IDLE, now);
    }

    void receiveFeedback(Outlet from, RmCell cell, long now) {
        feedback++;
        if (control != null && !leaving && from.equals(outlet) && !cell.isLast() && !roundTrips.isStale(cell, now)) {
            control.onBackwardRm(cell, now);
            follow(control, now);
            roundTrips.returned(cell, now);
        }
    }

    long nextWake() {
        return control == null
                ? Node.NEVER
                : Math.min(
                        Math.min(timer, rmDeadline),
                        hasData(control) ? Math.max(suppliedAt, shaper.nextSlot()) : Node.NEVER);
    }

    /** Does the one thing that is due at {@link #nextWake}. */
    void wake(long now) {
        SourceControl running = requireNonNull(control);
        if (now >= timer) {
            running.onTimer(now);
            follow(running, now);
        } else if (now < shaper.nextSlot() || !hasData(running)) {
            shaper.borrowSlot(supply.hasCell() ? 0 : TunnelEnd.SLOTS_SAVED_WHILE_IDLE, now);
            sendRm(running, false, now);
        } else {
            takeTurn(running, now);
        }
    }

    /** Does what waking it up to {@code until} would, for as long as it only sends data. */
    void sendDataUntil(long until) {
        SourceControl running = control;
        if (running == null || isTunnel) {
            return;
        }
        long last = Math.min(until, Math.min(timer, rmDeadline) - 1);
        boolean sentData = true;
        while (sentData && shaper.nextSlot() <= last && running.maySendData()) {
            sentData = takeTurn(running, shaper.nextSlot());
        }
    }

    /** Keeps the source's own phase, or all of a host's sources would send at the same instant from here on. */
    void skipTo(long now) {
        shaper.skipTo(now);
        timer = Math.max(timer, now);
        rmByTrm = inPhaseFrom(rmByTrm, now);
        rmDeadline = inPhaseFrom(rmDeadline, now);
    }

    SourceState state() {
        FrameCounts frames = supply.frames();
        return new SourceState(
                spec.name(),
                control != null,
                Rates.toCps(allowed),
                isActive() ? Rates.toCps(shaper.rate()) : 0,
                sequence + rmSent,
                feedback,
                roundTrips.completed(),
                roundTrips.longestNanos(),
                rmSent,
                frames == null || Double.isInfinite(supplyCps) ? null : supplyCps,
                frames);
    }

    private long inPhaseFrom(long time, long now) {
        return time < now ? now + Math.floorMod(time - now, trmNanos) : time;
    }

    private long demand() {
        return Rates.fromCps(Math.min(demandCps, supplyCps));
    }

    private boolean hasData(SourceControl running) {
        return running.maySendData() && (!isTunnel || supply.hasCell());
    }

    private void announceDemand(long now) {
        if (control != null && !leaving) {
            control.onDemand(demand(), now);
            follow(control, now);
        }
    }

    /** Returns whether the slot went to a data cell. */
    private boolean takeTurn(SourceControl running, long now) {
        shaper.useSlot();
        if (dataSinceRm >= nrm - 1 || now >= rmDeadline || leaving || running.takesTurnForRm(dataSinceRm, now)) {
            sendRm(running, true, now);
            return false;
        }
        sendData(running, now);
        return true;
    }

    private void sendData(SourceControl running, long now) {
        dataSinceRm++;
        supply.write(dataCell, outlet.circuit(), sequence, shaper.rate());
        running.onDataSent(sequence++, now);
        outlet.sendForward(dataCell, 0, now);
    }

    private void sendRm(SourceControl running, boolean inTurn, long now) {
        dataSinceRm = 0;
        rmByTrm = now + trmNanos;
        rmSent++;
        rm.reset(outlet.circuit()).setCurrentRate(shaper.rate()).setMinimumRate(mcr);
        if (inTurn) {
            running.onForwardRm(rm, now);
        } else {
            running.onOutOfTurnRm(rm, now);
        }
        if (rm.isExtended()) {
            rm.setSentAt(now).setLast(leaving);
        }
        if (leaving) {
            control = null;
        } else {
            follow(running, now);
        }
        supply.onForwardRm(rmCell);
        outlet.sendForward(rmCell, 0, now);
    }

    /** Takes over whatever a call of the control may have changed. */
    private void follow(SourceControl running, long now) {
        timer = Math.max(now, running.nextTimer());
        rmDeadline = Math.max(now, running.rmDueAt(rmByTrm));
        long wanted = spec.traffic().misbehaves() ? Math.min(demand(), peakRate()) : running.sendingRate();
        long sending = Math.min(wanted, Math.min(Rates.MAX, outlet.port().rate()));
        if (sending != shaper.rate() || running.allowedRate() != allowed) {
            allowed = running.allowedRate();
            shaper.setRate(sending, now);
            listener.rateChanged(now, allowed, sending, roundTrips.completed() + 1);
        }
        // A window that has just opened must not make up for the slots that it missed.
        if (supply.hasCell()) {
            shaper.notBefore(now);
        }
    }
}
