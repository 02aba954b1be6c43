package abrlab.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Procedure Global Optimum (Charny 1994, §2.2). All rates rise together; when a link fills or a demand is met, the
 * sessions concerned keep the rate that they have, and the rest go on.
 */
final class MaxMin implements Objective {
    @Override
    public String name() {
        return "max-min";
    }

    @Override
    public Allocation solve(Problem problem) {
        List<Double> rates = new Filling(problem).run();
        return new Allocation(rates, bottlenecks(problem, rates));
    }

    /** Of several bottlenecks, names the demand, or else the first on the path. */
    private static List<Integer> bottlenecks(Problem problem, List<Double> rates) {
        double[] loads = problem.loads(rates);
        double[] highest = new double[loads.length];
        for (int session = 0; session < rates.size(); session++) {
            for (Problem.Use use : problem.sessions().get(session).uses()) {
                highest[use.link()] = Math.max(highest[use.link()], rates.get(session));
            }
        }
        List<Integer> bottlenecks = new ArrayList<>();
        for (int index = 0; index < rates.size(); index++) {
            Problem.Session session = problem.sessions().get(index);
            double rate = rates.get(index);
            bottlenecks.add(
                    reaches(rate, session.demand())
                            ? Allocation.DEMAND
                            : session.uses().stream()
                                    .map(Problem.Use::link)
                                    .filter(link -> reaches(
                                                    loads[link],
                                                    problem.capacities().get(link))
                                            && reaches(rate, highest[link]))
                                    .findFirst()
                                    .orElseThrow());
        }
        return List.copyOf(bottlenecks);
    }

    private static boolean reaches(double value, double limit) {
        return value >= limit * (1 - Allocation.SAME);
    }

    /** The level at which a link fills, or a session meets its demand. */
    private record Limit(double level, boolean isLink, int index) {}

    private static final class Filling {
        private final Problem problem;
        private final Double[] rates;
        private final double[] left;
        private final double[] risingShare;
        private final int[] risingCount;
        private final List<List<Integer>> sessionsOn = new ArrayList<>();
        private final PriorityQueue<Limit> limits = new PriorityQueue<>(Comparator.comparingDouble(Limit::level));

        Filling(Problem problem) {
            this.problem = problem;
            rates = new Double[problem.sessions().size()];
            left = problem.capacities().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            risingShare = new double[left.length];
            risingCount = new int[left.length];
            problem.capacities().forEach(unused -> sessionsOn.add(new ArrayList<>()));
            for (int index = 0; index < rates.length; index++) {
                Problem.Session session = problem.sessions().get(index);
                limits.add(new Limit(session.demand(), false, index));
                for (Problem.Use use : session.uses()) {
                    risingShare[use.link()] += use.share();
                    risingCount[use.link()]++;
                    sessionsOn.get(use.link()).add(index);
                }
            }
        }

        List<Double> run() {
            for (int link = 0; link < left.length; link++) {
                if (risingCount[link] > 0) {
                    limits.add(new Limit(level(link), true, link));
                }
            }
            for (Limit limit = limits.poll(); limit != null; limit = limits.poll()) {
                if (limit.isLink()) {
                    reach(limit.index(), limit.level());
                } else {
                    fix(limit.index(), limit.level());
                }
            }
            return List.of(rates);
        }

        /** A link's level only rises as sessions are fixed elsewhere, so an outdated limit can be renewed late. */
        private void reach(int link, double queuedLevel) {
            if (risingCount[link] == 0) {
                return;
            }
            double level = level(link);
            if (level > queuedLevel) {
                limits.add(new Limit(level, true, link));
            } else {
                sessionsOn.get(link).forEach(session -> fix(session, level));
            }
        }

        private double level(int link) {
            return Math.max(0, left[link]) / risingShare[link];
        }

        private void fix(int session, double rate) {
            if (rates[session] != null) {
                return;
            }
            rates[session] = rate;
            for (Problem.Use use : problem.sessions().get(session).uses()) {
                left[use.link()] -= use.share() * rate;
                risingShare[use.link()] -= use.share();
                risingCount[use.link()]--;
            }
        }
    }
}
