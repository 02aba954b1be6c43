package abrlab.lab.run;

import abrlab.lab.plan.Plan;
import abrlab.runtime.admin.SampleBatch;
import abrlab.runtime.state.NodeState;
import abrlab.runtime.udp.WallClock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Waits for real nodes' samples, which come in batches, and hands them out one sampling time at once. */
final class SampleQueues {
    /** A node that is this far behind its own samples has hung. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Plan plan;
    private final WallClock clock;
    private final long pollNanos;
    private final IntFunction<SampleBatch> collector;
    private final List<Deque<NodeState>> queues;

    /** Collects from each node, by its number, about once in {@code pollNanos} of real time. */
    SampleQueues(Plan plan, WallClock clock, long pollNanos, IntFunction<SampleBatch> collector) {
        this.plan = plan;
        this.clock = clock;
        this.pollNanos = pollNanos;
        this.collector = collector;
        queues = Stream.<Deque<NodeState>>generate(ArrayDeque::new)
                .limit(plan.nodes().size())
                .toList();
    }

    List<NodeState> take(long timeNanos) {
        long waitedNanos = 0;

        while (queues.stream().anyMatch(Deque::isEmpty)) {
            pause();
            // Counting polls, not time, keeps a stall of this process from being blamed on a node.
            waitedNanos += clock.realNanosUntil(timeNanos) < 0 ? pollNanos : 0;
            for (int node = 0; node < queues.size(); node++) {
                SampleBatch batch = collector.apply(node);
                queues.get(node).addAll(batch.samples());
                if (batch.overflowed()) {
                    throw new NodeFailure(
                            "samples came faster than the lab could take them; raise 'sample', or use --slowdown");
                }
                if (waitedNanos > PATIENCE_NANOS && queues.get(node).isEmpty()) {
                    throw new NodeFailure(
                            "node '" + plan.nodes().get(node).spec().name() + "' has stopped sending samples");
                }
            }
        }
        return queues.stream().map(Deque::removeFirst).toList();
    }

    private void pause() {
        try {
            TimeUnit.NANOSECONDS.sleep(pollNanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NodeFailure(Run.INTERRUPTED, e);
        }
    }
}
