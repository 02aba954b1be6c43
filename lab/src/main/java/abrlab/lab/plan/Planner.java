package abrlab.lab.plan;

import static java.util.Objects.requireNonNull;

import abrlab.codec.Cell;
import abrlab.endsystem.DestinationSpec;
import abrlab.endsystem.SourceSpec;
import abrlab.lab.scenario.Link;
import abrlab.lab.scenario.Scenario;
import abrlab.lab.scenario.Scheduled;
import abrlab.lab.scenario.Session;
import abrlab.lab.scenario.Topology;
import abrlab.runtime.Blueprint;
import abrlab.runtime.sim.VirtualNetwork;
import abrlab.runtime.spec.Event;
import abrlab.runtime.spec.LinkSettings;
import abrlab.switching.CircuitSpec;
import abrlab.switching.port.CircuitEnd;
import abrlab.switching.port.ControlSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each link its ports, each session its circuits and end systems, and each event to the nodes concerned. */
final class Planner {
    /** VCIs below 32 are reserved. */
    private static final int FIRST_VCI = 32;

    private static final int VCIS_PER_VPI = Cell.MAX_VCI + 1 - FIRST_VCI;

    /** Two joined ports, and the number of circuits between them so far. */
    private static final class Cable {
        private final VirtualNetwork.Link ends;
        private int circuits;

        Cable(VirtualNetwork.Link ends) {
            this.ends = ends;
        }
    }

    /** A session's circuit on one cable: the port that it leaves by, and the one that it enters by. */
    private record Leg(NodeDraft sender, CircuitEnd out, NodeDraft receiver, CircuitEnd in) {}

    private final Scenario scenario;
    private final Topology topology;
    private final List<NodeDraft> nodes = new ArrayList<>();
    private final Map<String, NodeDraft> byName = new HashMap<>();
    private final List<Cable> cables = new ArrayList<>();
    private final Map<String, Cable> accessCables = new HashMap<>();
    private final List<Plan.Place> sources = new ArrayList<>();
    private final List<Plan.Place> destinations = new ArrayList<>();

    Planner(Scenario scenario) {
        this.scenario = scenario;
        topology = scenario.topology();
    }

    Plan plan() {
        topology.switches().forEach(name -> addNode(name, false));
        topology.hosts().forEach(name -> addNode(name, true));
        topology.links().forEach(this::addCable);
        scenario.sessions().forEach(this::addSession);
        List<VirtualNetwork.Link> ends =
                cables.stream().map(cable -> cable.ends).toList();
        for (Scheduled event : scenario.events()) {
            Plan.deliveries(event.action(), ends, sources, this::portName)
                    .forEach(delivery -> nodes.get(delivery.node()).add(new Event(event.atNanos(), delivery.change())));
        }
        ControlSpec control = new ControlSpec(scenario.algorithm(), Bounds.timers(scenario));
        List<Blueprint> blueprints = nodes.stream()
                .map(node -> node.finish(control, scenario.seed()))
                .toList();
        return new Plan(scenario, control.timers(), blueprints, ends, List.copyOf(sources), List.copyOf(destinations));
    }

    private void addNode(String name, boolean isHost) {
        NodeDraft node = new NodeDraft(nodes.size(), name, isHost);
        nodes.add(node);
        byName.put(name, node);
    }

    private Cable addCable(Link link) {
        NodeDraft one = requireNonNull(byName.get(link.one()));
        NodeDraft other = requireNonNull(byName.get(link.other()));
        Cable cable = new Cable(new VirtualNetwork.Link(one.addPort(other, link), other.addPort(one, link)));
        cables.add(cable);
        return cable;
    }

    /** The cable from a switch's own end system to the switch, made when a session first needs it. */
    private Cable access(String switchName) {
        return accessCables.computeIfAbsent(switchName, unused -> {
            String name = switchName + "-host";
            for (int attempt = 2; byName.containsKey(name); attempt++) {
                name = switchName + "-host" + attempt;
            }
            addNode(name, true);
            return addCable(new Link(name, switchName, LinkSettings.ACCESS, Cell.MAX_PER_DATAGRAM, true));
        });
    }

    private void addSession(Session session) {
        List<Leg> legs = new ArrayList<>();
        String from = topology.from(session.firstHop());
        String to = topology.to(session.lastHop());
        Optional<Double> pcr = Optional.empty();
        if (!topology.isHost(from)) {
            legs.add(leg(access(from), true));
            pcr = Optional.of(topology.link(session.firstHop()).settings().rateCps());
        }
        session.hops().forEach(hop -> legs.add(leg(cables.get(Topology.linkOf(hop)), hop % 2 == 0)));
        if (!topology.isHost(to)) {
            legs.add(leg(access(to), false));
        }
        int nrm = session.traffic().nrm();
        for (int index = 1; index < legs.size(); index++) {
            legs.get(index)
                    .sender()
                    .add(new CircuitSpec(
                            legs.get(index - 1).in(), legs.get(index).out(), nrm));
        }
        Leg first = legs.get(0);
        Leg last = legs.get(legs.size() - 1);
        sources.add(first.sender().add(new SourceSpec(session.name(), first.out(), pcr, session.traffic())));
        destinations.add(last.receiver().add(new DestinationSpec(session.name(), last.in(), nrm)));
    }

    private Leg leg(Cable cable, boolean asWritten) {
        int circuit = Cell.circuit(1 + cable.circuits / VCIS_PER_VPI, FIRST_VCI + cable.circuits % VCIS_PER_VPI);
        cable.circuits++;
        VirtualNetwork.End out = asWritten ? cable.ends.one() : cable.ends.other();
        VirtualNetwork.End in = asWritten ? cable.ends.other() : cable.ends.one();
        return new Leg(
                nodes.get(out.station()),
                new CircuitEnd(portName(out), circuit),
                nodes.get(in.station()),
                new CircuitEnd(portName(in), circuit));
    }

    private String portName(VirtualNetwork.End end) {
        return nodes.get(end.station()).portName(end.port());
    }
}
