package abrlab.endsystem;

import abrlab.codec.Cell;
import abrlab.codec.Rates;
import abrlab.codec.RmCell;
import abrlab.runtime.Node;
import abrlab.runtime.TimerHeap;
import abrlab.runtime.Wire;
import abrlab.runtime.spec.Change;
import abrlab.runtime.spec.Names;
import abrlab.runtime.state.DropReason;
import abrlab.runtime.state.NodeState;
import abrlab.runtime.state.RateChange;
import abrlab.runtime.state.RecordedSession;
import abrlab.switching.port.FlowTable;
import abrlab.switching.port.Port;
import abrlab.switching.port.Ports;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Wakes each source in its turn, and hands each incoming cell to the source or destination on its circuit. */
final class EndSystem implements Node {
    private final Ports ports;
    private final Names sourceNames;
    private final Source[] sources;
    private final List<Destination> destinations = new ArrayList<>();

    // By port, then by circuit.
    private final List<Int2ObjectHashMap<Integer>> sourceOn = new ArrayList<>();
    private final List<Int2ObjectHashMap<Destination>> destinationOn = new ArrayList<>();

    private final int[] sourceFlows;
    private final TimerHeap wakes;
    private final StartSpacing spacing;
    private final RmCell rm = new RmCell();
    private @Nullable List<RateChange> rateChanges;

    EndSystem(HostSpec file, List<Wire> wires) {
        FlowTable flows = new FlowTable(file.spec());
        sourceFlows = file.sources().stream()
                .mapToInt(source -> flows.add(source.circuit(), source.traffic().nrm()))
                .toArray();
        int[] destinationFlows = file.destinations().stream()
                .mapToInt(one -> flows.add(one.circuit(), one.nrm()))
                .toArray();
        ports = new Ports(file.spec(), file.control(), flows, wires);
        for (int port = 0; port < wires.size(); port++) {
            sourceOn.add(new Int2ObjectHashMap<>());
            destinationOn.add(new Int2ObjectHashMap<>());
        }
        sources = new Source[sourceFlows.length];
        for (int index = 0; index < sources.length; index++) {
            SourceSpec spec = file.sources().get(index);
            int port = flows.portOf(spec.circuit());
            Outlet outlet = new Outlet(ports.get(port), spec.circuit().circuit(), sourceFlows[index]);
            sources[index] = new Source(spec, file.control(), outlet, recorder(index));
            sourceOn.get(port).put(outlet.circuit(), Integer.valueOf(index));
        }
        for (DestinationSpec spec : file.destinations()) {
            int port = flows.portOf(spec.circuit());
            Outlet outlet = new Outlet(
                    ports.get(port),
                    spec.circuit().circuit(),
                    destinationFlows[destinations.size()] + FlowTable.FEEDBACK);
            Destination destination =
                    new Destination(spec.name(), file.control().algorithm().destination(), outlet);
            destinations.add(destination);
            destinationOn.get(port).put(outlet.circuit(), destination);
        }
        sourceNames = Names.of("source", file.sourceNames());
        wakes = new TimerHeap(sources.length);
        spacing = new StartSpacing(
                sources.length, file.control().timers().trmNanos(), file.spec().ownSeed());
    }

    @Override
    public void receive(int port, byte[] cell, int offset, long now) {
        wakeSources(now);
        Port input = ports.get(port);
        if (!input.admit(cell, offset)) {
            return;
        }
        int header = Cell.readHeader(cell, offset);
        if (Cell.isRm(header) && RmCell.isBackward(cell, offset)) {
            receiveFeedback(port, cell, offset, now);
            return;
        }
        Destination destination = destinationOn.get(port).get(Cell.circuitOf(header));
        if (destination == null) {
            input.drop(DropReason.UNKNOWN_CIRCUIT);
        } else if (Cell.isData(header)) {
            destination.receiveData(cell, offset, now);
        } else if (Cell.isRm(header)) {
            destination.receiveRm(cell, offset, now);
        } else {
            input.drop(DropReason.UNKNOWN_TYPE);
        }
    }

    @Override
    public void receiveAll(int port, byte[] cells, int from, int to, long now) {
        for (int offset = from; offset < to; offset += Cell.BYTES) {
            receive(port, cells, offset, now);
        }
    }

    @Override
    public void advance(long now) {
        wakeSources(now);
        ports.advance(now);
    }

    @Override
    public long nextWake() {
        return Math.min(wakes.earliestTime(), ports.nextWake());
    }

    @Override
    public void skipTo(long now) {
        ports.skipTo(now);
        for (int index = 0; index < sources.length; index++) {
            sources[index].skipTo(now);
            reschedule(index);
        }
    }

    @Override
    public void apply(Change change, long now) {
        if (change instanceof Change.Start start) {
            changeSource(start.source(), source -> {
                start.demandCps().ifPresent(cps -> source.setDemand(Rates.fromCps(cps), now));
                source.start(spacing.firstCellAt(now), now);
            });
        } else if (change instanceof Change.Stop stop) {
            changeSource(stop.source(), source -> source.stop(now));
        } else if (change instanceof Change.Demand demand) {
            changeSource(demand.source(), source -> source.setDemand(Rates.fromCps(demand.cps()), now));
        } else if (change instanceof Change.Link link) {
            ports.apply(link, now);
        }
    }

    @Override
    public NodeState state(long now) {
        return new NodeState(
                now,
                ports.states(),
                Arrays.stream(sources).map(Source::state).toList(),
                destinations.stream().map(Destination::state).toList(),
                rateChanges == null ? List.of() : List.copyOf(rateChanges));
    }

    @Override
    public void beginInterval() {
        ports.beginInterval();
        rateChanges = new ArrayList<>();
    }

    @Override
    public List<RecordedSession> recordedSessions(int port) {
        return ports.get(port).recordedSessions();
    }

    private void wakeSources(long now) {
        for (long time = wakes.earliestTime(); time <= now; time = wakes.earliestTime()) {
            int index = wakes.earliestId();
            sources[index].wake(time);
            reschedule(index);
        }
    }

    private void receiveFeedback(int port, byte[] cell, int offset, long now) {
        Integer index = sourceOn.get(port).get(Cell.circuitOf(Cell.readHeader(cell, offset)));
        if (index == null) {
            ports.get(port).drop(DropReason.UNKNOWN_CIRCUIT);
            return;
        }
        ports.get(port).returning(sourceFlows[index], cell, offset, now);
        sources[index].receiveFeedback(rm.wrap(cell, offset), now);
        reschedule(index);
    }

    private void changeSource(String name, Consumer<Source> change) {
        int index = sourceNames.indexOf(name);
        change.accept(sources[index]);
        reschedule(index);
    }

    private void reschedule(int index) {
        wakes.set(index, sources[index].nextWake());
    }

    private Source.Listener recorder(int source) {
        return (now, allowed, sending, roundTrip) -> {
            if (rateChanges != null) {
                rateChanges.add(new RateChange(source, now, Rates.toCps(allowed), Rates.toCps(sending), roundTrip));
            }
        };
    }
}
