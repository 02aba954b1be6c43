package abrlab.lab.report;

import abrlab.config.BadInputException;
import abrlab.config.TextFiles;
import abrlab.lab.judge.EpochMeter;
import abrlab.lab.judge.Frame;
import abrlab.lab.judge.Result;
import abrlab.lab.run.RunObserver;
import abrlab.runtime.admin.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The folder of {@code run --out}. A run writes into a folder of its own inside it, and its files take their places
 * only at the end. An earlier result moves to {@code earlier-1}, {@code earlier-2} and so on; it is never overwritten.
 */
public final class OutputFolder implements RunObserver, AutoCloseable {
    private static final String RESULT = "result.json";
    private static final String SESSIONS = "sessions.csv";
    private static final String LINKS = "links.csv";
    private static final List<String> FILES = List.of(SESSIONS, LINKS, RESULT);

    private final Path folder;
    private final Path unfinished;
    private final TimeSeries series;
    private @Nullable IOException failure;
    private boolean written;

    /** Fails at once if the folder cannot be written, before a run is spent on it. */
    public OutputFolder(Path folder) {
        this.folder = folder;
        try {
            unfinished = Files.createTempDirectory(Files.createDirectories(folder), "unfinished-");
            series = new TimeSeries(unfinished.resolve(SESSIONS), unfinished.resolve(LINKS));
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    public static BadInputException cannotWrite(Path path, IOException cause) {
        return new BadInputException("cannot write to " + path + ": " + TextFiles.describe(cause), cause);
    }

    /** A full disk does not end the run. It is reported by {@link #finish}, after the verdict has been shown. */
    @Override
    public void onFrame(Frame frame, EpochMeter meter) {
        try {
            written = true;
            if (failure == null) {
                series.write(frame, meter.epoch());
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Returns where an earlier result went, if there was one. */
    public Optional<Path> finish(Result result) {
        try {
            written = true;
            Files.writeString(unfinished.resolve(RESULT), Json.writeIndented(result) + "\n");
            series.close();
            if (failure != null) {
                throw failure;
            }
            Optional<Path> earlier = moveEarlierAside();
            move(unfinished, folder);
            Files.delete(unfinished);
            return earlier;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Leaves no trace of a run that never began. */
    @Override
    public void close() {
        try {
            series.close();
            if (!written) {
                for (String name : FILES) {
                    Files.deleteIfExists(unfinished.resolve(name));
                }
                Files.delete(unfinished);
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private Optional<Path> moveEarlierAside() throws IOException {
        if (FILES.stream().map(folder::resolve).noneMatch(Files::exists)) {
            return Optional.empty();
        }
        int number = 1;
        while (Files.exists(folder.resolve("earlier-" + number))) {
            number++;
        }
        Path earlier = Files.createDirectory(folder.resolve("earlier-" + number));
        move(folder, earlier);
        return Optional.of(earlier);
    }

    private static void move(Path from, Path to) throws IOException {
        for (String name : FILES) {
            if (Files.exists(from.resolve(name))) {
                Files.move(from.resolve(name), to.resolve(name));
            }
        }
    }
}
