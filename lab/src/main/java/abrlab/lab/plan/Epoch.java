package abrlab.lab.plan;

import abrlab.allocation.Allocation;
import abrlab.allocation.Problem;
import abrlab.lab.scenario.Topology;
import abrlab.runtime.spec.LinkSettings;
import java.util.List;

/**
 * The time between two changes to a scenario, with its optimum.
 *
 * @param sessions the numbers of the sessions that run, in the order of the problem and the optimum
 * @param links the settings in force, by link number
 * @param problem its links are the topology's hops
 * @param usedHops the hops that carry a session or its feedback, in order
 * @param boundNanos 4·N·D (Charny 1994, proposition 5.1); while a link is cut, the time-out and D more
 */
public record Epoch(
        long fromNanos,
        long toNanos,
        List<Integer> sessions,
        List<LinkSettings> links,
        Problem problem,
        List<Integer> usedHops,
        Allocation optimum,
        int levels,
        long boundNanos) {

    public LinkSettings settings(int hop) {
        return links.get(Topology.linkOf(hop));
    }

    /** Whether the session at this place in {@link #sessions} crosses a link that loses cells. */
    public boolean losesCells(int place) {
        return problem.sessions().get(place).uses().stream()
                .anyMatch(use -> settings(use.link()).losesCells());
    }

    /** A hop's name, or {@code demand}, for the session at this place in {@link #sessions}. */
    public String bottleneck(int place, Topology topology) {
        int hop = optimum.bottlenecks().get(place);
        return hop == Allocation.DEMAND ? "demand" : topology.hopName(hop);
    }
}
