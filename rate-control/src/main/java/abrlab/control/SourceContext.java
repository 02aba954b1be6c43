package abrlab.control;

/**
 * What a source knows of itself.
 *
 * @param demand {@link abrlab.codec.Rates#UNLIMITED} for a greedy session
 * @param icr the rate allowed before any feedback
 * @param pcr the peak rate: that of the session's first link
 */
public record SourceContext(long demand, long icr, long pcr, int nrm, Timers timers) {}
