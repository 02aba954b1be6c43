package abrlab.control.charny;

import static org.assertj.core.api.Assertions.assertThat;

import abrlab.codec.Rates;
import abrlab.codec.RmCell;
import abrlab.control.Flow;
import abrlab.control.LinkContext;
import abrlab.control.LinkControl;
import abrlab.control.Timers;
import java.util.List;
import org.junit.jupiter.api.Test;

class CharnyLinkTest {
    private static final long TIMEOUT = 1000;

    private final CharnyLink link = new CharnyLink(new LinkContext(
            Rates.fromCps(1000),
            Rates.fromCps(660),
            List.of(new Flow(false, 32), new Flow(false, 32), new Flow(true, 32)),
            new Timers(100, 50, TIMEOUT)));

    private static RmCell stamped(double cps) {
        return new RmCell().reset(0).extend().setStampedRate(Rates.fromCps(cps));
    }

    private RmCell pass(int flow, RmCell cell, long now) {
        link.onRm(flow, cell, 0, now);
        return cell;
    }

    private double advertised() {
        return Rates.toCps(link.advertisedRate().orElseThrow());
    }

    @Test
    void aStampAtOrAboveTheAdvertisedRateSetsTheUBit() {
        assertThat(pass(0, stamped(659), 0).uBit()).isFalse();
        assertThat(pass(0, stamped(660), 0).uBit()).isTrue();
        RmCell lowered = pass(1, stamped(5000), 0);
        assertThat(lowered.uBit()).isTrue();
        assertThat(lowered.stampedRate()).isEqualTo(Rates.fromCps(330));
    }

    @Test
    void aNewSessionIsMarkedOnlyByItsSecondCell() {
        pass(0, stamped(5000), 0);
        pass(1, stamped(60), 0);
        assertThat(advertised()).isEqualTo(330);
        pass(1, stamped(60), 0);
        assertThat(advertised()).isEqualTo(600);
        assertThat(link.recordedRates())
                .containsExactly(
                        new LinkControl.RecordedRate(0, Rates.fromCps(660), false),
                        new LinkControl.RecordedRate(1, Rates.fromCps(60), true));
    }

    @Test
    void feedbackWeighsOneInNrm() {
        pass(0, stamped(5000), 0);
        pass(2, stamped(5000).setBackward(true), 0);
        assertThat(advertised()).isEqualTo(640);
    }

    @Test
    void aLastCellGivesTheShareBack() {
        pass(0, stamped(5000), 0);
        pass(1, stamped(5000), 0);
        pass(1, stamped(5000).setLast(true), 0);
        assertThat(advertised()).isEqualTo(660);
    }

    @Test
    void aSessionIsForgottenAfterTheTimeoutWithoutAnyCell() {
        pass(0, stamped(5000), 0);
        pass(1, stamped(5000), 0);
        link.onData(0, 0, 700);
        assertThat(link.nextTimer()).isEqualTo(TIMEOUT);
        link.onTimer(TIMEOUT);
        assertThat(link.recordedRates())
                .extracting(LinkControl.RecordedRate::flow)
                .containsExactly(0);
        assertThat(link.nextTimer()).isEqualTo(700 + TIMEOUT);
        link.onTimer(700 + TIMEOUT);
        assertThat(link.knownSessions()).isZero();
        assertThat(link.nextTimer()).isEqualTo(Timers.NEVER);
    }

    @Test
    void aStandardCellIsRecordedByItsCurrentRateAndLimitedInEr() {
        pass(0, stamped(5000), 0);
        RmCell standard =
                new RmCell().reset(0).setExplicitRate(Rates.fromCps(5000)).setCurrentRate(Rates.fromCps(60));
        pass(1, pass(1, standard, 0), 0);
        assertThat(standard.explicitRate()).isEqualTo(Rates.fromCps(330));
        assertThat(standard.isExtended()).isFalse();
        assertThat(advertised()).isEqualTo(600);
    }
}
