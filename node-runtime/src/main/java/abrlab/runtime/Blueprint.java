package abrlab.runtime;

import abrlab.runtime.spec.Event;
import abrlab.runtime.spec.NodeSpec;
import abrlab.runtime.spec.PortSpec;
import java.util.List;

/** All that a node's file says. A runtime can build the node from it, again and again. */
public interface Blueprint {
    NodeSpec spec();

    /** The names of the sources here, which changes may refer to. */
    default List<String> sourceNames() {
        return List.of();
    }

    /** Everything that is due to happen, from the file's {@code events} or elsewhere in it. */
    default List<Event> schedule() {
        return spec().events();
    }

    /** The longest gap between a session's RM cells. */
    long trmNanos();

    /**
     * The longest step by which a real clock may move without disturbing the node: a tenth of {@code trm}, or the time in which a port sends a third of its buffer.
     */
    default long longestStepNanos() {
        double step = (double) trmNanos() / 10;
        for (PortSpec port : spec().ports()) {
            if (!port.link().isUnlimited()) {
                step = Math.min(
                        step, 1e9 * port.link().buffer() / 3 / port.link().rateCps());
            }
        }
        return Math.max(2, (long) step);
    }

    /** The same node, placed elsewhere. */
    Blueprint with(NodeSpec newSpec);

    /** The wires are in the order of the ports. */
    Node build(List<Wire> wires);

    /** The file, as text that reads back as the same blueprint. */
    String toYaml();
}
