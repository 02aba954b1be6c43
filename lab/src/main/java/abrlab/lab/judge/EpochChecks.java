package abrlab.lab.judge;

import abrlab.config.Scalars;
import abrlab.config.TimeText;
import abrlab.lab.plan.Epoch;
import abrlab.lab.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Holds one epoch to the scenario's expectations.
 *
 * @param blurS how much longer than it should a cell may have taken over one hop; zero in virtual time
 * @param skippedS time that the machine gave up
 */
record EpochChecks(Plan plan, double blurS, double skippedS) {
    List<Finding> check(EpochMeter.Measured measured) {
        List<Finding> findings = new ArrayList<>();
        Result.EpochResult epoch = measured.result();
        String when = "from " + Scalars.plain(epoch.fromS()) + " s, ";
        if (epoch.judged()) {
            double roundTripBlur = roundTripBlur(measured.epoch());
            epoch.sessions().forEach((name, session) -> {
                checkGrant(when + name, epoch, session, roundTripBlur).ifPresent(findings::add);
                Long window = measured.windowNanos().get(name);
                if (window != null) {
                    checkDelivery(when + name, session, roundTripBlur / TimeText.seconds(window))
                            .ifPresent(findings::add);
                }
            });
        }
        plan.scenario()
                .expect()
                .maxQueue()
                .ifPresent(most -> epoch.links().forEach((name, link) -> {
                    if (link.peakQueue() > most) {
                        findings.add(Finding.of(
                                link.peakQueue() <= most + burst(link),
                                "%sthe queue of %s reached %,d cells, against max_queue %,d",
                                when,
                                name,
                                link.peakQueue(),
                                most));
                    }
                }));
        return findings;
    }

    /** How many cells can reach a link at once only because nodes handled them late. */
    double burst(Result.LinkResult link) {
        return 2 * blurS * link.rateCps();
    }

    private double roundTripBlur(Epoch epoch) {
        int accessHops = 4;
        return skippedS
                + blurS
                        * (accessHops
                                + epoch.problem().sessions().stream()
                                        .mapToInt(session -> session.uses().size())
                                        .max()
                                        .orElse(0));
    }

    private Optional<Finding> checkGrant(
            String who, Result.EpochResult epoch, Result.SessionResult session, double blur) {
        Optional<Double> limit = plan.scenario().expect().settleWithinNanos().map(TimeText::seconds);
        Double settled = session.settledS();
        if (settled == null) {
            double allowance = Math.min(epoch.boundS(), limit.orElse(Double.MAX_VALUE));
            boolean excusable = epoch.toS() - epoch.fromS() <= allowance + 4 * epoch.levels() * blur;
            return Optional.of(Finding.of(
                    excusable,
                    "%s was allowed %,.1f cps, against an optimum of %,.1f",
                    who,
                    session.allowedCps(),
                    session.optimalCps()));
        }
        long roundTrips = Objects.requireNonNullElse(session.roundTrips(), 0L);
        return limit.filter(most -> settled > most)
                .map(most -> Finding.of(
                        settled <= most + (double) roundTrips * blur,
                        "%s took %.3f s to settle, against settle_within %.3f s",
                        who,
                        settled,
                        most));
    }

    private Optional<Finding> checkDelivery(String who, Result.SessionResult session, double blurShare) {
        Double delivered = session.deliveredCps();
        if (delivered == null || session.settledS() == null) {
            return Optional.empty();
        }
        // A source never sends less than its timer's RM cells.
        double due = Math.max(
                session.optimalCps(), 1 / TimeText.seconds(plan.timers().trmNanos()));
        double excess =
                Math.abs(delivered - due) / due - plan.scenario().expect().tolerance();
        return excess <= 0
                ? Optional.empty()
                : Optional.of(Finding.of(
                        excess <= blurShare,
                        "%s delivered %,.1f cps, against an optimum of %,.1f",
                        who,
                        delivered,
                        session.optimalCps()));
    }
}
