package abrlab.switching;

import abrlab.runtime.admin.NodeProcess;

/** One switch as a process. */
public final class SwitchMain {
    private SwitchMain() {}

    public static void main(String[] args) {
        NodeProcess.runMain(args, SwitchSpec::read);
    }
}
