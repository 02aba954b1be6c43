package abrlab.lab.judge;

import abrlab.lab.plan.Plan;
import abrlab.runtime.sim.VirtualNetwork;
import abrlab.runtime.state.DestinationState;
import abrlab.runtime.state.NodeState;
import abrlab.runtime.state.PortState;
import abrlab.runtime.state.SourceState;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Every node's sample of one time, in the order of the plan. */
public record Frame(Plan plan, long timeNanos, List<NodeState> nodes) {
    /** Before anything has happened, every counter is zero. */
    public static Frame atStart(Plan plan) {
        PortState port = new PortState("", null, null, null, 0, 0, 0, 0, 0, 0, 0, 0, Map.of());
        List<SourceState> sources =
                Collections.nCopies(plan.sources().size(), new SourceState("", false, 0, 0, 0, 0, 0, 0));
        List<DestinationState> destinations =
                Collections.nCopies(plan.destinations().size(), new DestinationState("", 0, 0, 0, 0));
        return new Frame(
                plan,
                0,
                plan.nodes().stream()
                        .map(node -> new NodeState(
                                0,
                                Collections.nCopies(node.spec().ports().size(), port),
                                sources,
                                destinations,
                                List.of()))
                        .toList());
    }

    public SourceState source(int session) {
        Plan.Place place = plan.sources().get(session);
        return nodes.get(place.node()).sources().get(place.index());
    }

    public DestinationState destination(int session) {
        Plan.Place place = plan.destinations().get(session);
        return nodes.get(place.node()).destinations().get(place.index());
    }

    public PortState hop(int hop) {
        return port(plan.portOf(hop));
    }

    PortState port(VirtualNetwork.End end) {
        return nodes.get(end.station()).ports().get(end.port());
    }
}
