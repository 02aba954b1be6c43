package abrlab.lab.judge;

import abrlab.config.TimeText;

/** A counter's reading, and when it was taken. */
record Tally(long timeNanos, long count) {
    double perSecondUntil(Tally later) {
        return (double) (later.count - count) / TimeText.seconds(later.timeNanos - timeNanos);
    }
}
