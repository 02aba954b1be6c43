package abrlab.runtime.state;

import java.util.List;

/**
 * One node at one time. Counts run from the start.
 *
 * @param rateChanges those of this sampling interval, in order; empty unless a run is sampling the node
 */
public record NodeState(
        long timeNanos,
        List<PortState> ports,
        List<SourceState> sources,
        List<DestinationState> destinations,
        List<RateChange> rateChanges) {}
