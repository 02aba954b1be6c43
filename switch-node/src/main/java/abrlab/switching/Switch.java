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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Looks each cell's circuit up, rewrites its header, and hands it to an output port. */
final class Switch implements Node {
    private final CircuitTable[] tables;
    private final Ports ports;

    Switch(SwitchSpec file, List<Wire> wires) {
        FlowTable flows = new FlowTable(file.spec());
        int[] counts = new int[wires.size()];
        file.circuits().stream()
                .flatMap(circuit -> Stream.of(circuit.from(), circuit.to()))
                .forEach(end -> counts[flows.portOf(end)]++);
        tables = Arrays.stream(counts).mapToObj(CircuitTable::new).toArray(CircuitTable[]::new);
        for (CircuitSpec circuit : file.circuits()) {
            CircuitEnd from = circuit.from();
            CircuitEnd to = circuit.to();
            int fromFlow = flows.add(from, circuit.nrm());
            int toFlow = flows.add(to, circuit.nrm());
            tables[flows.portOf(from)].put(from.circuit(), fromFlow, flows.portOf(to), to.circuit(), toFlow);
            tables[flows.portOf(to)].put(to.circuit(), toFlow, flows.portOf(from), from.circuit(), fromFlow);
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
        CircuitTable table = tables[port];
        int row = table.find(Cell.circuitOf(header));
        if (row == CircuitTable.ABSENT) {
            input.drop(DropReason.UNKNOWN_CIRCUIT);
            return;
        }
        int flow = table.outputFlow(row);
        if (Cell.isRm(header) && RmCell.isBackward(cell, offset)) {
            input.returning(table.inputFlow(row), cell, offset, now);
            flow += FlowTable.FEEDBACK;
        }
        Cell.writeHeader(cell, offset, Cell.withCircuit(header, table.outputCircuit(row)));
        ports.get(table.outputPort(row)).enqueue(flow, cell, offset, now);
    }

    @Override
    public void receiveAll(int port, byte[] cells, int from, int to, long now) {
        for (int offset = from; offset < to; offset += Cell.BYTES) {
            receive(port, cells, offset, now);
        }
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
