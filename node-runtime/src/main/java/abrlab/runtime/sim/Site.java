package abrlab.runtime.sim;

import abrlab.runtime.CellRing;
import abrlab.runtime.Node;
import abrlab.runtime.TimerHeap;
import abrlab.runtime.Wire;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node with the wires that lead to and from it, and perhaps a leaf: an end system joined to it directly. */
final class Site {
    private record Lane(Wire wire, int target) {}

    private final int id;
    private final Node hub;
    private final @Nullable Node leaf;

    /** Each input's target is a port of the hub, and each output's is a site. */
    private Lane[] inputs = {};

    private Lane[] outputs = {};
    private long lookahead;

    Site(int id, Node hub, @Nullable Node leaf) {
        this.id = id;
        this.hub = hub;
        this.leaf = leaf;
    }

    int id() {
        return id;
    }

    void addInput(Wire wire, int port) {
        inputs = append(inputs, new Lane(wire, port));
    }

    void addOutput(Wire wire, int site) {
        outputs = append(outputs, new Lane(wire, site));
    }

    void measureLookahead() {
        lookahead = Node.NEVER;
        for (Lane input : inputs) {
            lookahead = Math.min(lookahead, input.wire().leastTransitNanos());
        }
    }

    long nextWork() {
        long next = leaf == null ? hub.nextWake() : Math.min(hub.nextWake(), leaf.nextWake());
        for (Lane input : inputs) {
            next = Math.min(next, input.wire().nextDue());
        }
        return next;
    }

    /** Runs as far as is safe, given that no site has work before {@code earliest}. */
    void run(long earliest, long stop, TimerHeap work) {
        long horizon = earliest + Math.min(stop - earliest, Math.max(0, lookahead - 1));
        deliverUntil(horizon);
        if (leaf != null) {
            leaf.advance(horizon);
        }
        hub.advance(horizon);
        work.set(id, nextWork());
        for (Lane output : outputs) {
            work.bringForward(output.target(), output.wire().nextDue());
        }
    }

    /** Merges the inputs in order of time. */
    private void deliverUntil(long horizon) {
        while (true) {
            Lane first = null;
            long firstDue = horizon + 1;
            for (Lane input : inputs) {
                long due = input.wire().nextDue();
                if (due < firstDue) {
                    first = input;
                    firstDue = due;
                }
            }
            if (first == null) {
                return;
            }
            if (leaf != null) {
                leaf.advance(firstDue);
            }
            CellRing cells = first.wire().inFlight();
            hub.receive(first.target(), cells.bytes(), cells.headOffset(), firstDue);
            first.wire().handOver(1);
        }
    }

    private static Lane[] append(Lane[] lanes, Lane lane) {
        Lane[] more = Arrays.copyOf(lanes, lanes.length + 1);
        more[lanes.length] = lane;
        return more;
    }
}
