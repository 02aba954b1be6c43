package abrlab.control;

/**
 * One session's traffic over one link.
 *
 * @param feedback whether these are the session's backward RM cells, not its forward cells
 * @param nrm the session sends one RM cell in this many
 */
public record Flow(boolean feedback, int nrm) {
    public static final int DEFAULT_NRM = 32;
}
