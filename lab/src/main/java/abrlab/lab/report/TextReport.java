package abrlab.lab.report;

import abrlab.config.Scalars;
import abrlab.lab.judge.Result;
import abrlab.lab.judge.Solution;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;

/** A result or a solution, as the terminal shows it. */
public final class TextReport {
    private TextReport() {}

    public static String of(Result result) {
        StringWriter text = new StringWriter();
        print(result, new PrintWriter(text));
        return text.toString();
    }

    public static void print(Result result, PrintWriter out) {
        out.printf(
                "%s: %s, mode %s, seed %s. Rates are in cells per second.%n",
                result.name(), result.algorithm(), result.mode(), result.seed());
        for (int index = 0; index < result.epochs().size(); index++) {
            Result.EpochResult epoch = result.epochs().get(index);
            String note = epoch.judged()
                    ? ""
                    : epoch.sessions().isEmpty() ? " (not judged: no sessions)" : " (not judged: too short to settle)";
            out.println();
            out.println(heading(index, epoch.fromS(), epoch.toS(), epoch.levels(), epoch.boundS()) + note);
            if (!epoch.sessions().isEmpty()) {
                printSessions(epoch, out);
                out.println();
                printLinks(epoch, out);
            }
        }
        out.println();
        printCells(result.cells(), out);
        Result.Machine machine = result.machine();
        if (machine != null) {
            out.printf(
                    "Machine: at most %s late, %s skipped, %s dropped by the kernel.%n",
                    Figures.duration(machine.maxLateS()),
                    Figures.duration(machine.skippedS()),
                    Figures.count(machine.kernelDroppedDatagrams(), "datagram"));
        }
        out.println();
        printVerdict(result, out);
    }

    public static void print(Solution solution, PrintWriter out) {
        out.printf(
                "%s: %s optimum, with D = %s. Rates are in cells per second.%n",
                solution.name(), solution.objective(), Figures.duration(solution.roundTripBoundS()));
        for (int index = 0; index < solution.epochs().size(); index++) {
            Solution.EpochOptimum epoch = solution.epochs().get(index);
            out.println();
            out.println(heading(index, epoch.fromS(), epoch.toS(), epoch.levels(), epoch.boundS()));
            Table table = new Table("lrl", "session", "optimal", "bottleneck");
            epoch.sessions()
                    .forEach((name, session) ->
                            table.add(name, Figures.cps(session.optimalCps()), session.bottleneck()));
            table.print(out);
        }
    }

    private static String heading(int index, double from, double to, int levels, double bound) {
        return "Epoch " + (index + 1) + ", " + Scalars.plain(from) + " s to " + Scalars.plain(to) + " s: "
                + Figures.count(levels, "level") + ", bound " + Figures.duration(bound);
    }

    private static void printSessions(Result.EpochResult epoch, PrintWriter out) {
        Table table = new Table(
                "lrrrlrr", "session", "optimal", "allowed", "delivered", "bottleneck", "settled", "round trips");
        epoch.sessions().forEach((name, session) -> {
            Double settled = session.settledS();
            table.add(
                    name,
                    Figures.cps(session.optimalCps()),
                    Figures.cps(session.allowedCps()),
                    Figures.cps(session.deliveredCps()),
                    session.bottleneck(),
                    settled == null ? "never" : Figures.duration(settled),
                    Objects.toString(session.roundTrips(), Figures.ABSENT));
        });
        table.print(out);
    }

    private static void printLinks(Result.EpochResult epoch, PrintWriter out) {
        Table table = new Table("lrrrrr", "link", "capacity", "load", "used", "peak queue", "dropped");
        epoch.links()
                .forEach((name, link) -> table.add(
                        name,
                        Figures.cps(link.capacityCps()),
                        Figures.cps(link.loadCps()),
                        Figures.percent(link.loadCps() / link.capacityCps()),
                        Figures.count(link.peakQueue()),
                        Figures.count(link.dropped())));
        table.print(out);
    }

    private static void printCells(Result.Cells cells, PrintWriter out) {
        out.printf(
                "Cells: %s sent, %s delivered, %s dropped%s, %s unaccounted for%s.%n",
                Figures.count(cells.sent()),
                Figures.count(cells.delivered()),
                Figures.count(cells.lost()),
                cells.lost() == 0 ? "" : " (" + cells.describeDrops() + ")",
                Figures.count(cells.unaccounted()),
                cells.reordered() == 0 ? "" : "; " + Figures.count(cells.reordered()) + " came out of order");
    }

    private static void printVerdict(Result result, PrintWriter out) {
        long judged =
                result.epochs().stream().filter(Result.EpochResult::judged).count();
        out.println(
                switch (result.verdict()) {
                    case PASS ->
                        "PASS: every session reached its " + result.objective() + " rate. Epochs judged: " + judged
                                + " of " + result.epochs().size() + ".";
                    case FAIL -> "FAIL";
                    case NO_VERDICT -> "NO VERDICT";
                });
        result.reasons().forEach(reason -> out.println("  - " + reason));
    }
}
