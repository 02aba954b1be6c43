package abrlab.lab.cli;

import abrlab.lab.export.ExportedFile;
import abrlab.lab.export.NodesExport;
import abrlab.lab.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write the files for running a scenario's nodes elsewhere.",
        sortOptions = false)
final class ExportCommand extends Subcommand {
    enum Target {
        NODES
    }

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "TARGET",
            description = "nodes: one file for each node, on free loopback ports.")
    Target target = Target.NODES;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path folder = Path.of("");

    @Option(names = "--force", description = "Replace files that are already there.")
    boolean force;

    @Override
    public Integer call() {
        Plan plan = Plan.of(options.load());
        List<ExportedFile> files = switch (target) {
            case NODES -> NodesExport.of(plan);
        };
        ExportedFile.writeAll(files, folder, force);
        files.forEach(file -> out().println(folder.resolve(file.path())));
        return 0;
    }
}
