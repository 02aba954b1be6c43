package abrlab.control;

import java.util.List;

/**
 * What a link knows of itself.
 *
 * @param rate what the port drains at
 * @param capacity what the algorithm may hand out
 * @param flows every flow that the circuits allow, whether it is sending or not; calls name a flow by its index here
 */
public record LinkContext(long rate, long capacity, List<Flow> flows, Timers timers) {}
