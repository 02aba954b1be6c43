package abrlab.control;

import abrlab.codec.RmCell;

/**
 * An algorithm's part at one session's source. The end system spaces the cells and decides which are RM cells; the
 * control fills those in, and says how fast to send.
 */
public interface SourceControl extends Timed {
    /** The last rate that the network granted. The judge compares this with the optimum. */
    long allowedRate();

    /** The rate to send at now. */
    long sendingRate();

    /** Fills in a forward cell, which comes as a standard one with CCR set. */
    void onForwardRm(RmCell cell, long now);

    void onBackwardRm(RmCell cell, long now);

    void onDemand(long demand, long now);

    /** A window scheme returns false to hold its data back until feedback or its timer opens the window again. */
    default boolean maySendData() {
        return true;
    }

    /** May not change the rates or move the timer. */
    default void onDataSent(long now) {}
}
