package abrlab.lab.run;

import abrlab.lab.judge.Timekeeping;
import abrlab.runtime.state.NodeState;
import java.util.List;
import java.util.Optional;

/** A plan's nodes, running. Closing it ends all that it started. */
public interface Network extends AutoCloseable {
    /**
     * Every node's sample of the next sampling time, which is {@code timeNanos}. In real time this waits for it.
     *
     * @throws NodeFailure if a node has died
     */
    List<NodeState> sampleAt(long timeNanos);

    default boolean isRealTime() {
        return true;
    }

    /** Empty in virtual time. */
    Optional<Timekeeping> timekeeping();

    @Override
    void close();
}
