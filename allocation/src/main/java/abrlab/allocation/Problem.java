package abrlab.allocation;

import java.util.List;

/**
 * Sessions that compete for one-way links. Rates may be in any one unit.
 *
 * @param capacities by link index
 */
public record Problem(List<Double> capacities, List<Session> sessions) {
    /**
     * One session's claim.
     *
     * @param demand infinite for a greedy session
     * @param uses the forward links in path order, then the links that carry its feedback
     */
    public record Session(double demand, List<Use> uses) {}

    /**
     * A link that a session loads.
     *
     * @param share δ: the load for each unit of the session's rate; 1 on the way out and k on the way back
     */
    public record Use(int link, double share) {}

    /** The load that these rates put on each link. */
    public double[] loads(List<Double> rates) {
        double[] loads = new double[capacities.size()];
        for (int session = 0; session < sessions.size(); session++) {
            for (Use use : sessions.get(session).uses()) {
                loads[use.link()] += use.share() * rates.get(session);
            }
        }
        return loads;
    }
}
