package abrlab.bench;

import abrlab.config.Json;
import abrlab.judge.Result;
import abrlab.judge.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The simulator on a data centre's short links, on one thread and on two, beside the chain that is its best case. */
final class FatTrees {
    private static final int ROUNDS = 5;

    /** Nanoseconds for a hop. */
    private record Round(double chain, double small, double smallOnTwo, double large, double largeOnTwo) {}

    private FatTrees() {}

    static void run() throws IOException, InterruptedException {
        Path chain = Bench.file("chain.yaml", VirtualTime.CHAIN);
        // The trees carry about as many cells, so the JIT's start weighs the same in both.
        Path small = tree(8, "80ms");
        Path large = tree(16, "10ms");
        List<Round> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rounds.add(new Round(hop(chain, 1), hop(small, 1), hop(small, 2), hop(large, 1), hop(large, 2)));
        }
        say("the chain, ns a hop", rounds, Round::chain);
        say("128 hosts, ns a hop", rounds, Round::small);
        say("128 hosts on two threads, ns a hop", rounds, Round::smallOnTwo);
        say("1,024 hosts, ns a hop", rounds, Round::large);
        say("1,024 hosts on two threads, ns a hop", rounds, Round::largeOnTwo);
        say("128 hosts against the chain", rounds, round -> round.small() / round.chain());
        say("1,024 hosts against 128", rounds, round -> round.large() / round.small());
        say("two threads against one, 128 hosts", rounds, round -> round.small() / round.smallOnTwo());
        say("two threads against one, 1,024 hosts", rounds, round -> round.large() / round.largeOnTwo());
    }

    private static Path tree(int pods, String duration) throws IOException, InterruptedException {
        String yaml = Bench.output(Bench.command(
                "./abrlab", "generate", "fat-tree", "--k", pods, "--rate", "3000000cps", "--delay", "1us"));
        return Bench.file("fat-tree-" + pods + ".yaml", yaml.replaceFirst("duration: .*", "duration: " + duration));
    }

    private static double hop(Path scenario, int threads) throws IOException, InterruptedException {
        Result result = Json.read(
                Bench.output(
                        Bench.command("./abrlab", "run", scenario, "--mode", "sim", "--threads", threads, "--json")),
                Result.class);
        if (result.verdict() != Verdict.PASS) {
            throw new IOException(scenario + ": " + result.summary());
        }
        return 1e9 * result.wallS() / (double) result.cells().hops();
    }

    private static void say(String what, List<Round> rounds, ToDoubleFunction<Round> figure) {
        List<Double> values = rounds.stream().map(figure::applyAsDouble).toList();
        Bench.say(
                "%s: %.2f (%.2f to %.2f)",
                what, Bench.median(values), Collections.min(values), Collections.max(values));
    }
}
