package abrlab.control;

/**
 * What an algorithm claims of a run on a network without faults.
 *
 * @param holdNanos how long a source may take to send at a rate that it was granted
 * @param lossless whether no queue overflows, given that sessions start from a rate of zero
 */
public record Promise(long holdNanos, boolean lossless) {}
