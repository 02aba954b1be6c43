package abrlab.lab.plan;

import abrlab.config.BadInputException;
import abrlab.config.TimeText;
import abrlab.control.Timers;
import abrlab.lab.scenario.Action;
import abrlab.lab.scenario.Scenario;
import abrlab.lab.scenario.Scheduled;
import abrlab.lab.scenario.Situation;
import abrlab.lab.scenario.Topology;
import abrlab.runtime.spec.LinkSettings;

/** Works out the times that every node of a scenario is given. */
final class Bounds {
    private Bounds() {}

    /** D is the longest round trip, with each link at its slowest, plus {@code trm}. */
    static Timers timers(Scenario scenario) {
        Situation situation = new Situation(scenario);
        long[] crossing =
                situation.links().stream().mapToLong(Bounds::crossingNanos).toArray();
        for (Scheduled event : scenario.events()) {
            if (event.action() instanceof Action.OnLink change) {
                situation.apply(change);
                crossing[change.link()] = Math.max(
                        crossing[change.link()], crossingNanos(situation.links().get(change.link())));
            }
        }
        double longest = scenario.sessions().stream()
                .mapToDouble(session -> 2
                        * session.hops().stream()
                                .mapToDouble(hop -> (double) crossing[Topology.linkOf(hop)])
                                .sum())
                .max()
                .orElse(0);
        if (Timers.DEFAULT_TIMEOUT_ROUND_TRIPS * (longest + (double) scenario.trmNanos()) > TimeText.MAX_NANOS) {
            throw new BadInputException(
                    scenario.name() + ": a round trip with trm takes over 36 days; shorten the delays");
        }
        long bound = (long) longest + scenario.trmNanos();
        return new Timers(
                bound, scenario.trmNanos(), scenario.timeoutNanos().orElse(Timers.DEFAULT_TIMEOUT_ROUND_TRIPS * bound));
    }

    private static long crossingNanos(LinkSettings link) {
        return link.delayNanos() + (long) Math.ceil(1e9 / link.rateCps());
    }
}
