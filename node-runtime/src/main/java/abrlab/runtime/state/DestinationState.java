package abrlab.runtime.state;

/**
 * One destination.
 *
 * @param delivered data and forward RM cells
 * @param feedback backward RM cells sent
 * @param missing data cells that the sequence numbers show to be absent
 * @param reordered data cells that came after a later one
 */
public record DestinationState(String name, long delivered, long feedback, long missing, long reordered) {}
