package abrlab.lab.judge;

import abrlab.config.TimeText;
import abrlab.lab.plan.Epoch;
import abrlab.lab.plan.Plan;
import abrlab.lab.scenario.Scenario;
import abrlab.runtime.state.RateChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures one epoch from the frames that fall in it. */
public final class EpochMeter {
    /**
     * An epoch's result, with what the judge needs beside it.
     *
     * @param windowNanos how long each session's cells were counted for; absent where its path loses cells on purpose
     */
    public record Measured(Epoch epoch, Result.EpochResult result, Map<String, Long> windowNanos) {}

    private record PlacedChange(int place, RateChange change) {}

    private final Plan plan;
    private final Epoch epoch;
    private final boolean realTime;
    private final List<SessionMeter> sessions = new ArrayList<>();
    private final Map<Plan.Place, Integer> placeOfSource = new HashMap<>();
    private final Map<Integer, LinkMeter> links = new LinkedHashMap<>();
    private final OfferedLoad offered;
    private long reachedNanos;

    public EpochMeter(Epoch epoch, Frame start, boolean realTime) {
        this.epoch = epoch;
        this.realTime = realTime;
        plan = start.plan();
        reachedNanos = start.timeNanos();
        long takesEffect = plan.promise().holdNanos() + plan.timers().roundTripBoundNanos();
        for (int session : epoch.sessions()) {
            int place = sessions.size();
            placeOfSource.put(plan.sources().get(session), place);
            sessions.add(new SessionMeter(
                    epoch.optimum().rates().get(place),
                    plan.scenario().expect().tolerance(),
                    takesEffect,
                    start,
                    session));
        }
        epoch.usedHops().forEach(hop -> links.put(hop, new LinkMeter(start.timeNanos(), start.hop(hop))));
        offered = new OfferedLoad(epoch, start);
    }

    public Epoch epoch() {
        return epoch;
    }

    public int settledCount() {
        return (int) sessions.stream().filter(SessionMeter::isSettled).count();
    }

    public void accept(Frame frame) {
        for (PlacedChange placed : changesIn(frame)) {
            RateChange change = placed.change();
            sessions.get(placed.place()).onGrant(change.timeNanos(), change.allowedCps(), change.roundTrip());
            offered.onChange(placed.place(), change.timeNanos(), change.sendingCps());
        }
        reachedNanos = frame.timeNanos();
        boolean inFirstHalf = 2 * reachedNanos <= epoch.fromNanos() + epoch.toNanos();
        for (int place = 0; place < sessions.size(); place++) {
            sessions.get(place).onFrame(frame, inFirstHalf, epoch.toNanos(), realTime);
        }
        links.forEach((hop, meter) -> meter.onSample(reachedNanos, frame.hop(hop), inFirstHalf));
    }

    /** The epoch up to the last frame. It is judged if its grants have settled, or have had time enough. */
    public Measured measured() {
        Scenario scenario = plan.scenario();
        Map<String, Result.SessionResult> sessionResults = new LinkedHashMap<>();
        Map<String, Long> windows = new HashMap<>();
        for (int place = 0; place < sessions.size(); place++) {
            String name = scenario.sessions().get(epoch.sessions().get(place)).name();
            sessionResults.put(name, sessions.get(place).result(epoch.bottleneck(place, scenario.topology())));
            if (!epoch.losesCells(place)) {
                windows.put(name, sessions.get(place).windowNanos());
            }
        }
        double[] optimalLoads = epoch.problem().loads(epoch.optimum().rates());
        Map<String, Result.LinkResult> linkResults = new LinkedHashMap<>();
        links.forEach((hop, meter) -> linkResults.put(
                scenario.topology().hopName(hop),
                meter.result(epoch.settings(hop), optimalLoads[hop], offered.peak(hop))));
        long allowance = Math.min(
                epoch.boundNanos(), scenario.expect().settleWithinNanos().orElse(Long.MAX_VALUE));
        boolean judged = !sessions.isEmpty()
                && (settledCount() == sessions.size() || reachedNanos - epoch.fromNanos() > allowance);
        return new Measured(
                epoch,
                new Result.EpochResult(
                        TimeText.seconds(epoch.fromNanos()),
                        TimeText.seconds(reachedNanos),
                        epoch.levels(),
                        TimeText.seconds(epoch.boundNanos()),
                        judged,
                        sessionResults,
                        linkResults),
                windows);
    }

    private List<PlacedChange> changesIn(Frame frame) {
        List<PlacedChange> changes = new ArrayList<>();
        for (int node = 0; node < frame.nodes().size(); node++) {
            for (RateChange change : frame.nodes().get(node).rateChanges()) {
                Integer place = placeOfSource.get(new Plan.Place(node, change.source()));
                if (place != null) {
                    changes.add(new PlacedChange(place, change));
                }
            }
        }
        changes.sort(Comparator.comparingLong(placed -> placed.change().timeNanos()));
        return changes;
    }
}
