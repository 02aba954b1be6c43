package abrlab.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import abrlab.lab.judge.EpochMeter;
import abrlab.lab.judge.Frame;
import abrlab.lab.judge.Result;
import abrlab.lab.judge.Verdict;
import abrlab.lab.plan.Epoch;
import abrlab.lab.plan.Plan;
import abrlab.lab.plan.Timeline;
import abrlab.lab.run.RunObserver;
import abrlab.lab.scenario.Scenario;
import abrlab.runtime.state.RateChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Charny's two promises, on seeded random networks. {@code -Dabrlab.networks=1000} runs the full check. */
class RandomNetworksTest {
    static final int NETWORKS = Integer.getInteger("abrlab.networks", 20);
    private static final int EPOCHS = 4;

    static IntStream seeds() {
        return IntStream.range(0, NETWORKS);
    }

    /** Joins and exits, with each epoch a fifth longer than its bound so that a late move would show. */
    static String withChurn(RandomNetwork network, IntFunction<List<Integer>> toggled) {
        Set<Integer> stopped = new HashSet<>();
        List<String> events = new ArrayList<>();
        long time = 0;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            for (int session : toggled.apply(epoch)) {
                events.add(
                        "{at: " + time + "ns, " + (stopped.remove(session) || !stopped.add(session) ? "start" : "stop")
                                + ": s" + session + "}");
            }
            List<Epoch> soFar = new Timeline(Labs.scenario(network.yaml(time + 1, events))).all();
            time += soFar.get(soFar.size() - 1).boundNanos() * 6 / 5;
        }
        return network.yaml(time, events);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyEpochSettlesWithinItsBoundForGoodAndNoLinkIsOverloaded(int seed) {
        RandomNetwork network = new RandomNetwork(seed);
        int count = network.sessions.size();
        // Session 0 always runs, so that no epoch is empty.
        String yaml = withChurn(
                network,
                epoch -> network.random
                        .ints(1 + count / 4, 1, count)
                        .distinct()
                        .boxed()
                        .toList());
        Scenario scenario = Labs.scenario(yaml);
        LastMoves moves = new LastMoves();
        Result result = Labs.simulate(yaml, moves);

        assertThat(result.verdict()).as("%s in%n%s", result.reasons(), yaml).isEqualTo(Verdict.PASS);
        assertThat(result.cells().lost()).isZero();
        assertThat(result.epochs()).hasSize(EPOCHS);
        List<Epoch> epochs = new Timeline(scenario).all();
        for (int index = 0; index < EPOCHS; index++) {
            Epoch epoch = epochs.get(index);
            Result.EpochResult measured = result.epochs().get(index);
            assertThat(moves.lastMoveAfterStart(epoch)).isLessThanOrEqualTo(epoch.boundNanos());
            assertThat(measured.sessions().values())
                    .allSatisfy(session ->
                            assertThat(session.allowedCps()).isCloseTo(session.optimalCps(), withinPercentage(0.01)));

            List<Integer> earlier =
                    index == 0 ? List.of() : epochs.get(index - 1).sessions();
            double[] icrLoads = epoch.problem()
                    .loads(epoch.sessions().stream()
                            .map(session -> earlier.contains(session)
                                    ? 0
                                    : scenario.sessions().get(session).traffic().icrCps())
                            .toList());
            for (int hop : epoch.usedHops()) {
                Result.LinkResult link =
                        measured.links().get(scenario.topology().hopName(hop));
                assertThat(link.peakOfferedCps())
                        .as("%s in epoch %d", scenario.topology().hopName(hop), index)
                        .isLessThanOrEqualTo(link.capacityCps() + icrLoads[hop] + 0.001);
            }
        }
    }

    @Test
    void withoutTheHoldLinksAreOverloaded() {
        Result result = Labs.simulate(
                new RandomNetwork(1).yaml(1_000_000_000, List.of()) + "algorithm: {name: charny, hold: 0s}");
        assertThat(result.epochs().get(0).links().values())
                .anyMatch(link -> link.peakOfferedCps() > 1.1 * link.capacityCps());
    }

    /** When, in each epoch, any grant last changed at all. */
    static final class LastMoves implements RunObserver {
        private final Map<Long, Long> byEpochStart = new HashMap<>();
        private final Map<Plan.Place, Double> grants = new HashMap<>();

        @Override
        public void onFrame(Frame frame, EpochMeter meter) {
            for (int node = 0; node < frame.nodes().size(); node++) {
                for (RateChange change : frame.nodes().get(node).rateChanges()) {
                    if (!Objects.equals(
                            grants.put(new Plan.Place(node, change.source()), change.allowedCps()),
                            change.allowedCps())) {
                        byEpochStart.merge(meter.epoch().fromNanos(), change.timeNanos(), Math::max);
                    }
                }
            }
        }

        long lastMoveAfterStart(Epoch epoch) {
            return byEpochStart.getOrDefault(epoch.fromNanos(), epoch.fromNanos()) - epoch.fromNanos();
        }
    }
}
