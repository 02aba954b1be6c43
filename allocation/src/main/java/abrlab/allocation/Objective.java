package abrlab.allocation;

/** A notion of the best sharing, with its solver. */
public interface Objective {
    Objective MAX_MIN = new MaxMin();

    /** The name that {@code solve --objective} takes. */
    String name();

    Allocation solve(Problem problem);
}
