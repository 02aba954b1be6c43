package abrlab.lab.run;

import abrlab.lab.judge.EpochMeter;
import abrlab.lab.judge.Frame;

/** Told of each frame of a run, on the run's thread. */
public interface RunObserver {
    /** The meter is that of the epoch that the frame belongs to, and has already seen it. */
    void onFrame(Frame frame, EpochMeter meter);
}
