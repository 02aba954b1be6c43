package abrlab.lab.run;

import abrlab.lab.judge.Timekeeping;
import abrlab.lab.plan.Plan;
import abrlab.runtime.Blueprint;
import abrlab.runtime.SamplePlan;
import abrlab.runtime.Station;
import abrlab.runtime.admin.SampleBatch;
import abrlab.runtime.admin.SampleBuffer;
import abrlab.runtime.sim.VirtualNetwork;
import abrlab.runtime.state.NodeState;
import abrlab.runtime.udp.UdpLoop;
import abrlab.runtime.udp.WallClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every node in this JVM, on one thread and one clock, joined by real loopback sockets. */
final class UdpNetwork implements Network {
    private static final long POLL_NANOS = 20_000_000;

    private final Plan plan;
    private final UdpLoop loop;
    private final double slowdown;
    private final List<SampleBuffer> buffers;
    private final SampleQueues samples;

    private UdpNetwork(Plan plan, UdpLoop loop, double slowdown) {
        this.plan = plan;
        this.loop = loop;
        this.slowdown = slowdown;
        buffers = Stream.generate(SampleBuffer::new).limit(plan.nodes().size()).toList();
        List<List<VirtualNetwork.End>> peers = plan.peers();
        SamplePlan sampling = plan.samples();
        List<Station> stations = new ArrayList<>();
        for (int node = 0; node < peers.size(); node++) {
            for (int port = 0; port < peers.get(node).size(); port++) {
                VirtualNetwork.End peer = peers.get(node).get(port);
                loop.setPeer(node, port, loop.localAddress(peer.station(), peer.port()));
            }
            stations.add(Station.forRun(
                    plan.nodes().get(node), sampling, plan.scenario().durationNanos(), buffers.get(node)));
        }
        WallClock clock = loop.start(stations, () -> WallClock.startingNow(slowdown));
        samples = new SampleQueues(plan, clock, POLL_NANOS, this::collect);
    }

    static UdpNetwork start(Plan plan, double slowdown) {
        UdpLoop loop = UdpLoop.open(plan.nodes().stream().map(Blueprint::spec).toList());
        try {
            return new UdpNetwork(plan, loop, slowdown);
        } catch (RuntimeException e) {
            loop.close();
            throw e;
        }
    }

    @Override
    public List<NodeState> sampleAt(long timeNanos) {
        return samples.take(timeNanos);
    }

    @Override
    public Optional<Timekeeping> timekeeping() {
        checkAlive();
        return Optional.of(Timekeeping.of(
                IntStream.range(0, plan.nodes().size()).mapToObj(loop::status).toList(), slowdown, true));
    }

    @Override
    public void close() {
        loop.close();
    }

    private SampleBatch collect(int node) {
        checkAlive();
        return buffers.get(node).collect();
    }

    private void checkAlive() {
        try {
            loop.ended().getNow(false);
        } catch (CompletionException e) {
            throw new NodeFailure("the nodes' thread died: " + e.getCause(), e);
        }
    }
}
