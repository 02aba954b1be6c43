package abrlab.runtime.state;

/**
 * One source.
 *
 * @param sent data and forward RM cells
 * @param feedback backward RM cells that came back
 * @param roundTrips complete control loops: each begins with a cell sent after the one before had returned
 */
public record SourceState(
        String name,
        boolean running,
        double allowedCps,
        double sendingCps,
        long sent,
        long feedback,
        long roundTrips,
        long longestRoundTripNanos) {}
