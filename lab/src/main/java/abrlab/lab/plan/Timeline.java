package abrlab.lab.plan;

import abrlab.allocation.Allocation;
import abrlab.allocation.Objective;
import abrlab.allocation.Problem;
import abrlab.control.Timers;
import abrlab.lab.scenario.Scenario;
import abrlab.lab.scenario.Scheduled;
import abrlab.lab.scenario.Session;
import abrlab.lab.scenario.Situation;
import abrlab.lab.scenario.Topology;
import abrlab.runtime.spec.LinkSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Walks through a scenario one epoch at a time, and solves each. */
public final class Timeline {
    private final Scenario scenario;
    private final Objective objective;
    private final Timers timers;
    private final Situation situation;
    private final Deque<Scheduled> pending;

    public Timeline(Scenario scenario, Objective objective) {
        this.scenario = scenario;
        this.objective = objective;
        timers = Bounds.timers(scenario);
        situation = new Situation(scenario);
        pending = new ArrayDeque<>(scenario.timetable());
    }

    /** Aims at the objective of the scenario's own algorithm. */
    public Timeline(Scenario scenario) {
        this(scenario, scenario.algorithm().algorithm().objective());
    }

    /** D. */
    public long roundTripBoundNanos() {
        return timers.roundTripBoundNanos();
    }

    /** Every epoch, from the start. */
    public List<Epoch> all() {
        List<Epoch> epochs = new ArrayList<>();
        for (long from = 0;
                from < scenario.durationNanos();
                from = epochs.get(epochs.size() - 1).toNanos()) {
            epochs.add(epochFrom(from));
        }
        return epochs;
    }

    /** Applies an action that is not in the scenario, after those that are due by its time. */
    public void interject(Scheduled action) {
        catchUp(action.atNanos());
        situation.apply(action.action());
    }

    private void catchUp(long time) {
        while (!pending.isEmpty() && pending.getFirst().atNanos() <= time) {
            situation.apply(pending.removeFirst().action());
        }
    }

    /** Applies every action up to {@code from}, and returns the epoch that lasts until the next. */
    public Epoch epochFrom(long from) {
        catchUp(from);
        long to = pending.isEmpty()
                ? scenario.durationNanos()
                : pending.getFirst().atNanos();
        List<Integer> running = IntStream.range(0, scenario.sessions().size())
                .filter(situation::isRunning)
                .boxed()
                .toList();
        List<LinkSettings> links = List.copyOf(situation.links());
        List<Double> capacities = IntStream.range(0, scenario.topology().hopCount())
                .mapToObj(hop -> links.get(Topology.linkOf(hop)))
                .map(link -> link.down() ? 0 : link.capacityCps())
                .toList();
        Problem problem =
                new Problem(capacities, running.stream().map(this::claim).toList());
        Allocation optimum = objective.solve(problem);
        int levels = optimum.levels();
        // Sessions learn of a cut only by their time-out.
        long bound = (long) (4.0 * levels * (double) timers.roundTripBoundNanos())
                + (links.stream().anyMatch(LinkSettings::down)
                        ? timers.timeoutNanos() + timers.roundTripBoundNanos()
                        : 0);

        return new Epoch(from, to, running, links, problem, usedHops(problem), optimum, levels, bound);
    }

    private static List<Integer> usedHops(Problem problem) {
        BitSet used = new BitSet();
        problem.sessions().forEach(session -> session.uses().forEach(use -> used.set(use.link())));
        return used.stream().boxed().toList();
    }

    private Problem.Session claim(int number) {
        Session session = scenario.sessions().get(number);
        List<Problem.Use> uses = new ArrayList<>();
        session.hops().forEach(hop -> uses.add(new Problem.Use(hop, 1)));
        session.hops()
                .forEach(hop -> uses.add(new Problem.Use(
                        Topology.reverse(hop), 1.0 / session.traffic().nrm())));
        return new Problem.Session(situation.demandCps(number), uses);
    }
}
