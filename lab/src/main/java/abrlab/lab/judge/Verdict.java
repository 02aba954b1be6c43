package abrlab.lab.judge;

import com.fasterxml.jackson.annotation.JsonValue;

/** The outcome of a run. */
public enum Verdict {
    PASS("pass", 0),
    FAIL("fail", 1),
    /** The machine did not keep up, a node died, or the run was interrupted. */
    NO_VERDICT("no-verdict", 3);

    private final String label;
    private final int exitStatus;

    Verdict(String label, int exitStatus) {
        this.label = label;
        this.exitStatus = exitStatus;
    }

    @JsonValue
    public String label() {
        return label;
    }

    public int exitStatus() {
        return exitStatus;
    }
}
