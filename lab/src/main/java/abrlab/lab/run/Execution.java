package abrlab.lab.run;

import abrlab.runtime.udp.Waiting;
import java.util.OptionalInt;

/**
 * How a run uses the machine. None of this changes what the nodes do in the scenario's time.
 *
 * @param slowdown how many real seconds each of the scenario's seconds takes
 * @param threads how many threads drive the nodes in modes {@code sim} and {@code udp}; if empty, as many as pay
 * @param waiting what those threads do between turns in mode {@code udp}
 */
public record Execution(double slowdown, OptionalInt threads, Waiting waiting) {
    public static Execution slowedBy(double slowdown) {
        return new Execution(slowdown, OptionalInt.empty(), Waiting.SLEEP);
    }

    /** For a run that shares the cores with others. */
    public Execution onOneThread() {
        return new Execution(slowdown, OptionalInt.of(1), waiting);
    }
}
