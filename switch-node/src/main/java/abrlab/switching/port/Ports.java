package abrlab.switching.port;

import abrlab.runtime.Node;
import abrlab.runtime.Wire;
import abrlab.runtime.spec.Change;
import abrlab.runtime.spec.Names;
import abrlab.runtime.spec.NodeSpec;
import abrlab.runtime.state.PortState;
import java.util.Arrays;
import java.util.List;

/** All of a node's ports. */
public final class Ports {
    private final Names names;
    private final Port[] ports;

    public Ports(NodeSpec spec, ControlSpec control, FlowTable flows, List<Wire> wires) {
        names = spec.portNames();
        ports = new Port[wires.size()];
        Arrays.setAll(ports, index -> new Port(spec.ports().get(index), control, flows.on(index), wires.get(index)));
    }

    public Port get(int index) {
        return ports[index];
    }

    public void advance(long now) {
        for (Port port : ports) {
            port.advance(now);
        }
    }

    public long nextWake() {
        long wake = Node.NEVER;
        for (Port port : ports) {
            wake = Math.min(wake, port.nextWake());
        }
        return wake;
    }

    public void skipTo(long now) {
        for (Port port : ports) {
            port.skipTo(now);
        }
    }

    public void apply(Change.Link change, long now) {
        ports[names.indexOf(change.port())].update(change.update(), now);
    }

    public List<PortState> states() {
        return Arrays.stream(ports).map(Port::state).toList();
    }

    public void beginInterval() {
        for (Port port : ports) {
            port.beginInterval();
        }
    }
}
