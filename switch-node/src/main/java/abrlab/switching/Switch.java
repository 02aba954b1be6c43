package abrlab.switching;

import abrlab.codec.Cell;
import abrlab.codec.RmCell;
import abrlab.runtime.Node;
import abrlab.runtime.Wire;
import abrlab.runtime.spec.Change;
import abrlab.runtime.state.DropReason;
import abrlab.runtime.state.NodeState;
import abrlab.runtime.state.RecordedSession;
import abrlab.switching.port.CircuitEnd;
import abrlab.switching.port.FlowTable;
import abrlab.switching.port.Port;
import abrlab.switching.port.Ports;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;

/** Looks each cell's circuit up, rewrites its header, and hands it to an output port. */
final class Switch implements Node {
    /**
     * Where a cell goes.
     *
     * @param flow the circuit's forward flow on the output port
     * @param inputFlow its forward flow on the port that the cell came in by
     */
    private record Route(int port, int circuit, int flow, int inputFlow) {}

    private final List<Int2ObjectHashMap<Route>> routes = new ArrayList<>();
    private final Ports ports;

    Switch(SwitchSpec file, List<Wire> wires) {
        wires.forEach(unused -> routes.add(new Int2ObjectHashMap<>()));
        FlowTable flows = new FlowTable(file.spec());
        for (CircuitSpec circuit : file.circuits()) {
            CircuitEnd from = circuit.from();
            CircuitEnd to = circuit.to();
            int fromFlow = flows.add(from, circuit.nrm());
            int toFlow = flows.add(to, circuit.nrm());
            routes.get(flows.portOf(from))
                    .put(from.circuit(), new Route(flows.portOf(to), to.circuit(), toFlow, fromFlow));
            routes.get(flows.portOf(to))
                    .put(to.circuit(), new Route(flows.portOf(from), from.circuit(), fromFlow, toFlow));
        }
        ports = new Ports(file.spec(), file.control(), flows, wires);
    }

    @Override
    public void receive(int port, byte[] cell, int offset, long now) {
        Port input = ports.get(port);
        if (!input.admit(cell, offset)) {
            return;
        }
        int header = Cell.readHeader(cell, offset);
        Route route = routes.get(port).get(Cell.circuitOf(header));
        if (route == null) {
            input.drop(DropReason.UNKNOWN_CIRCUIT);
            return;
        }
        int flow = route.flow();
        if (Cell.isRm(header) && RmCell.isBackward(cell, offset)) {
            input.returning(route.inputFlow(), cell, offset, now);
            flow += FlowTable.FEEDBACK;
        }
        Cell.writeHeader(cell, offset, Cell.withCircuit(header, route.circuit()));
        ports.get(route.port()).enqueue(flow, cell, offset, now);
    }

    @Override
    public void advance(long now) {
        ports.advance(now);
    }

    @Override
    public long nextWake() {
        return ports.nextWake();
    }

    @Override
    public void skipTo(long now) {
        ports.skipTo(now);
    }

    @Override
    public void apply(Change change, long now) {
        if (change instanceof Change.Link link) {
            ports.apply(link, now);
        }
    }

    @Override
    public NodeState state(long now) {
        return new NodeState(now, ports.states(), List.of(), List.of(), List.of());
    }

    @Override
    public void beginInterval() {
        ports.beginInterval();
    }

    @Override
    public List<RecordedSession> recordedSessions(int port) {
        return ports.get(port).recordedSessions();
    }
}
