package abrlab.control.charny;

import abrlab.control.Algorithm;
import abrlab.control.LinkContext;
import abrlab.control.LinkControl;
import abrlab.control.Promise;
import abrlab.control.SourceContext;
import abrlab.control.SourceControl;
import abrlab.control.Timers;
import java.util.Optional;

/**
 * The destination only turns cells around, so it needs no control.
 *
 * @param holdNanos how long an increase waits, where that is not the 2·D of §5
 */
record Charny(Optional<Long> holdNanos) implements Algorithm {
    @Override
    public LinkControl link(LinkContext context) {
        return new CharnyLink(context);
    }

    @Override
    public SourceControl source(SourceContext context, long now) {
        return new CharnySource(context, promise(context.timers()).holdNanos(), now);
    }

    @Override
    public Promise promise(Timers timers) {
        long safe = 2 * timers.roundTripBoundNanos();
        long hold = holdNanos.orElse(safe);
        return new Promise(hold, hold >= safe);
    }
}
