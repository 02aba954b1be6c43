package abrlab.switching.port;

import abrlab.control.Flow;
import abrlab.runtime.spec.Names;
import abrlab.runtime.spec.NodeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Numbers the flows that leave each port, before the ports are built. A circuit has two on each of its ports. */
public final class FlowTable {
    /** Added to a circuit's forward flow to get that of its backward RM cells. */
    public static final int FEEDBACK = 1;

    record Entry(int circuit, Flow flow) {}

    private final Names portNames;
    private final List<List<Entry>> entries;

    public FlowTable(NodeSpec spec) {
        portNames = spec.portNames();
        entries = Stream.<List<Entry>>generate(ArrayList::new)
                .limit(spec.ports().size())
                .toList();
    }

    public int portOf(CircuitEnd end) {
        return portNames.indexOf(end.port());
    }

    /** Returns the number of the circuit's forward flow. */
    public int add(CircuitEnd end, int nrm) {
        List<Entry> port = entries.get(portOf(end));
        int forward = port.size();
        port.add(new Entry(end.circuit(), new Flow(false, nrm)));
        port.add(new Entry(end.circuit(), new Flow(true, nrm)));
        return forward;
    }

    List<Entry> on(int port) {
        return entries.get(port);
    }
}
