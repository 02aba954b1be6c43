package abrlab.lab.plan;

import abrlab.runtime.Blueprint;
import abrlab.runtime.sim.VirtualNetwork;
import abrlab.runtime.spec.Address;
import abrlab.runtime.spec.NodeSpec;
import abrlab.runtime.spec.PortSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where a plan's nodes listen, and how they reach each other. Nodes and ports are numbered as in the plan. */
public interface Placement {
    Address admin(int node);

    Address listen(VirtualNetwork.End port);

    /** The address at which a port's peer finds it. */
    default Address reach(VirtualNetwork.End port) {
        return listen(port);
    }

    default List<Blueprint> place(Plan plan, List<Blueprint> nodes) {
        List<List<VirtualNetwork.End>> peers = plan.peers();
        List<Blueprint> placed = new ArrayList<>();
        for (Blueprint node : nodes) {
            int number = placed.size();
            NodeSpec spec = node.spec();
            List<PortSpec> ports = IntStream.range(0, spec.ports().size())
                    .mapToObj(port -> spec.ports()
                            .get(port)
                            .at(
                                    listen(new VirtualNetwork.End(number, port)),
                                    reach(peers.get(number).get(port))))
                    .toList();
            placed.add(node.with(spec.at(admin(number), ports)));
        }
        return placed;
    }
}
