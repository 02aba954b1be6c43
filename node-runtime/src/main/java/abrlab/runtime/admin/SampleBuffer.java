package abrlab.runtime.admin;

import abrlab.runtime.state.NodeState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** Samples on their way from a node's thread to the lab. It is bounded, so a lab that has gone away costs nothing. */
public final class SampleBuffer implements Consumer<NodeState> {
    private static final int CAPACITY = 4096;

    private final BlockingQueue<NodeState> samples = new LinkedBlockingQueue<>(CAPACITY);
    private volatile boolean overflowed;

    @Override
    public void accept(NodeState sample) {
        if (!samples.offer(sample)) {
            overflowed = true;
        }
    }

    public SampleBatch collect() {
        List<NodeState> batch = new ArrayList<>();
        samples.drainTo(batch);
        return new SampleBatch(batch, overflowed);
    }
}
