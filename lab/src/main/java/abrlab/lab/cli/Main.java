package abrlab.lab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import abrlab.config.BadInputException;
import abrlab.lab.judge.Verdict;
import abrlab.lab.run.NodeFailure;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code abrlab}. */
@Command(
        name = "abrlab",
        description = "An ATM ABR network lab: runs a scenario on real UDP or in virtual time, and judges it.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            RunCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ListCommand.class,
            ExportCommand.class,
            CtlCommand.class,
            OptimumCommand.class,
            NodeCommand.RunSwitch.class,
            NodeCommand.RunHost.class
        },
        footer = {"", "Exit status: 0 passed, 1 an expectation failed, 2 bad input, 3 no verdict."})
public final class Main {
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs one command, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setUsageHelpWidth(100)
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("The JVM ran out of memory. Give it more with JAVA_OPTS=-Xmx4g, or make the scenario smaller.");
            return Verdict.NO_VERDICT.exitStatus();
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException || failure instanceof NodeFailure) {
            err.println(failure.getMessage());
        } else {
            err.println("abrlab has a bug; please report it with this trace:");
            failure.printStackTrace(err);
        }
        return failure instanceof BadInputException ? BAD_INPUT : Verdict.NO_VERDICT.exitStatus();
    }

    /** Names may be in any script, whatever the locale. */
    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "abrlab " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
