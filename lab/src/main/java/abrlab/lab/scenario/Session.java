package abrlab.lab.scenario;

import abrlab.endsystem.Traffic;
import java.util.List;

/**
 * A session of a scenario.
 *
 * @param hops its path, as {@link Topology} numbers the directions of links
 */
public record Session(String name, List<Integer> hops, Traffic traffic) {
    public int firstHop() {
        return hops.get(0);
    }

    public int lastHop() {
        return hops.get(hops.size() - 1);
    }
}
