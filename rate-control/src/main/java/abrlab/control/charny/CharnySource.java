package abrlab.control.charny;

import abrlab.codec.Rates;
import abrlab.codec.RmCell;
import abrlab.control.SourceContext;
import abrlab.control.SourceControl;
import abrlab.control.Timers;

/** The source of §3.3.2, which chooses the stamps, with the rule of §5 for the rate that it really sends at. */
final class CharnySource implements SourceControl {
    private final long icr;
    private final long timeoutNanos;
    private final GrantHold hold;
    private long demand;
    private long stamp;
    private boolean uBit;
    private long grant;
    private long silenceEndsAt;

    CharnySource(SourceContext context, long holdNanos, long now) {
        icr = context.icr();
        timeoutNanos = context.timers().timeoutNanos();
        demand = context.demand();
        grant = Math.min(icr, demand);
        hold = new GrantHold(holdNanos, grant);
        silenceEndsAt = now + timeoutNanos;
        askForDemand();
    }

    @Override
    public long allowedRate() {
        return grant;
    }

    @Override
    public long sendingRate() {
        return hold.least();
    }

    @Override
    public void onForwardRm(RmCell cell, long now) {
        cell.extend().setStampedRate(stamp).setUBit(uBit);
    }

    @Override
    public void onBackwardRm(RmCell cell, long now) {
        if (!cell.isExtended()) {
            return;
        }
        silenceEndsAt = now + timeoutNanos;
        long returned = cell.adoptExplicitRate().stampedRate();
        if (cell.uBit()) {
            putInForce(returned, now);
        }
        if (returned > demand || !cell.uBit()) {
            askForDemand();
        } else {
            stamp = returned;
            uBit = false;
        }
    }

    @Override
    public void onDemand(long newDemand, long now) {
        demand = newDemand;
        // Links will give the surplus to others, so a later rise has to wait like any other.
        hold.put(Math.min(hold.latest(), demand), now);
        askForDemand();
    }

    @Override
    public long nextTimer() {
        return Math.min(hold.nextRise(), silenceEndsAt);
    }

    @Override
    public void onTimer(long now) {
        if (now >= silenceEndsAt) {
            silenceEndsAt = Timers.NEVER;
            putInForce(icr, now);
            // The links before a break still hear this source, and must not keep a share for it.
            stamp = grant;
            uBit = false;
        }
        hold.expire(now);
    }

    private void putInForce(long rate, long now) {
        grant = Math.min(rate, demand);
        hold.put(grant, now);
    }

    /** A finite demand acts as one more link on the path, so it sets the u-bit. */
    private void askForDemand() {
        stamp = demand;
        uBit = demand != Rates.UNLIMITED;
    }
}
