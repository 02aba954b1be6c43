package abrlab.bench;

import abrlab.codec.Cell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The shipped switch beside a bare C relay, under the same closed-loop load. Each has one core, and the load the other. */
final class Forwarding {
    private static final Path BASELINE = Bench.WORK.resolve("udp_baseline");
    private static final int CIRCUITS = 100;
    private static final int PAIRS = 5;

    /** The ports of the load, of the device under test, and of the load's sink. */
    record Setup(int cells, boolean offload, int from, int in, int out, int sink) {
        static Setup of(int cells, boolean offload) throws IOException {
            return new Setup(cells, offload, Bench.freePort(), Bench.freePort(), Bench.freePort(), Bench.freePort());
        }

        /** The ports are fast enough never to limit the load. */
        String switchFile() {
            String port = "  - {name: %s, listen: 127.0.0.1:%s, peer: 127.0.0.1:%s, rate: 100Gbps, cells_per_datagram: "
                    + cells + ", offload: " + offload + "}\n";
            return "name: bench\nadmin: 127.0.0.1:0\nports:\n" + port.formatted("west", in, from)
                    + port.formatted("east", out, sink) + "circuits:\n"
                    + IntStream.range(0, CIRCUITS)
                            .mapToObj(n -> "  - {from: west 1/" + (100 + n) + ", to: east 2/" + (200 + n) + "}\n")
                            .collect(Collectors.joining());
        }

        Load load(int seconds, long pid) throws IOException, InterruptedException {
            String[] words = Bench.output(Bench.command(
                            "taskset", "-c", 0, BASELINE, "load", from, in, sink, cells, offload ? 1 : 0, seconds, pid))
                    .strip()
                    .split(" ", -1);
            return new Load(Double.parseDouble(words[0]), Long.parseLong(words[words.length - 2]));
        }
    }

    record Load(double cellsPerSecond, long lost) {}

    private Forwarding() {}

    static void compile() throws IOException, InterruptedException {
        Bench.output(Bench.command("cc", "-O2", "-o", BASELINE, "benchmarks/baselines/udp_baseline.c"));
    }

    static void beside() throws IOException, InterruptedException {
        compile();
        for (int cells : new int[] {1, Cell.MAX_PER_DATAGRAM}) {
            compare(cells, false);
            compare(cells, true);
        }
    }

    private static void compare(int cells, boolean offload) throws IOException, InterruptedException {
        Setup ours = Setup.of(cells, offload);
        Setup bare = Setup.of(cells, offload);
        try (Bench.Child node = Bench.Child.node("switch", ours.switchFile());
                Bench.Child relay = new Bench.Child(Bench.command(
                                "taskset",
                                "-c",
                                1,
                                BASELINE,
                                "relay",
                                bare.in,
                                bare.out,
                                bare.sink,
                                offload ? 1 : 0,
                                60)
                        .start())) {
            ours.load(4, node.process().pid());
            List<Double> switched = new ArrayList<>();
            List<Double> relayed = new ArrayList<>();
            List<Double> ratios = new ArrayList<>();
            long lost = 0;
            for (int pair = 0; pair < PAIRS; pair++) {
                relayed.add(bare.load(1, relay.process().pid()).cellsPerSecond());
                Load load = ours.load(1, node.process().pid());
                switched.add(load.cellsPerSecond());
                ratios.add(switched.get(pair) / relayed.get(pair));
                lost += load.lost();
            }
            Bench.say(
                    "%2d a datagram, offload %-5s: relay %5.2f M cells/s, switch %5.2f M, ratio %.2f (%.2f to %.2f), %d lost",
                    cells,
                    offload,
                    Bench.median(relayed) / 1e6,
                    Bench.median(switched) / 1e6,
                    Bench.median(ratios),
                    Collections.min(ratios),
                    Collections.max(ratios),
                    lost);
        }
    }
}
