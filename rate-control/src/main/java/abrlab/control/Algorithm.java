package abrlab.control;

import abrlab.allocation.Objective;

/** One scheme, with its parameters set: a factory for its three parts, and what the judge may hold it to. */
public interface Algorithm {
    LinkControl link(LinkContext context);

    /** Called each time that a session starts. */
    SourceControl source(SourceContext context, long now);

    default DestinationControl destination() {
        return new DestinationControl() {};
    }

    default Objective objective() {
        return Objective.MAX_MIN;
    }

    Promise promise(Timers timers);
}
