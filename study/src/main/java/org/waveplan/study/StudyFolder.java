package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.View;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;
import org.waveplan.study.Study.Trial;

/**
 * The folder of a study's runs. Its files are the only state: a run has a result, or a failure whose first line is
 * {@code exit N}, or neither. One process at a time holds it. Thread-safe.
 */
public final class StudyFolder implements AutoCloseable {
    /** The exit code of a run that was stopped, which leaves it missing. */
    static final int INTERRUPTED = 130;

    private static final Pattern VERDICT = Pattern.compile("(error: |no feasible design).*");
    private static final String NO_DESIGN = "exit 3\n";
    private static final Set<String> CUT_SHORT = Set.of("interrupted", "removed", "failed");

    private final Path root;
    private final Measure measure;
    private final ResultFiles results;
    private final FileChannel lock;
    private final Map<String, Outcome> solved = new ConcurrentHashMap<>();

    private StudyFolder(Path root, Measure measure, ResultFiles results, FileChannel lock) {
        this.results = results;
        this.root = root;
        this.measure = measure;
        this.lock = lock;
    }

    /** Opens the folder, which is created if need be; one that is unusable or in use is a {@link BadInputException}. */
    public static StudyFolder open(Path folder, Measure measure, ResultFiles results) {
        try {
            Files.createDirectories(folder.resolve("runs"));
            Path root = folder.toRealPath();
            FileChannel lock =
                    FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isTaken(lock)) {
                lock.close();
                throw new BadInputException(
                        "another compare is working in " + folder + "; wait for it or choose another folder");
            }
            return new StudyFolder(root, measure, results, lock);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot keep a study in " + folder + " (" + e.getMessage() + "); give --out a writable folder", e);
        }
    }

    private static boolean isTaken(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    public Path root() {
        return root;
    }

    public Path resultFile(Trial trial) {
        return root.resolve("runs").resolve(trial.id() + ".json");
    }

    Path failureFile(Trial trial) {
        return root.resolve("runs").resolve(trial.id() + ".failed");
    }

    /** Returns the trials still to do: first those never tried, so that failures cannot hold up a study in slices. */
    public List<Trial> pending(List<Trial> trials) {
        return Stream.of(Outcome.Missing.class, Outcome.Failed.class)
                .flatMap(kind -> trials.stream().filter(trial -> kind.isInstance(outcome(trial))))
                .toList();
    }

    public Outcome outcome(Trial trial) {
        Outcome known = solved.get(trial.id());
        if (known != null) {
            return known;
        }
        Outcome outcome = readResult(trial);
        if (outcome instanceof Outcome.Solved) {
            solved.put(trial.id(), outcome);
            return outcome;
        }
        return Files.exists(failureFile(trial)) ? readFailure(failureFile(trial)) : outcome;
    }

    /** Removes what an earlier try left behind. */
    void reset(Trial trial) {
        try {
            Files.deleteIfExists(resultFile(trial));
            Files.deleteIfExists(failureFile(trial));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void recordFailure(Trial trial, int exitCode, String messages) {
        AtomicFiles.write(failureFile(trial), out -> out.write(("exit " + exitCode + "\n" + messages).getBytes(UTF_8)));
    }

    private Outcome readResult(Trial trial) {
        if (!Files.exists(resultFile(trial))) {
            return new Outcome.Missing();
        }
        try {
            return outcomeOf(results.read(resultFile(trial)));
        } catch (BadInputException damaged) {
            return new Outcome.Failed(String.valueOf(damaged.getMessage()));
        }
    }

    private <P extends Problem<D>, D> Outcome outcomeOf(Result<P, D> result) {
        if (CUT_SHORT.contains(result.run().ended())) {
            return new Outcome.Missing();
        }
        ProblemKind<P, D> kind = results.kinds().of(result.problem());
        View view = kind.view(result);
        boolean bounded = measure.equals(Measure.OBJECTIVE) && view.bounded();
        return new Outcome.Solved(
                view.objectiveName(),
                measure.of(result, kind),
                bounded ? result.lowerBound() : Double.NaN,
                bounded ? (result.optimal() ? 0 : result.gap()) : Double.NaN,
                result.run().seconds());
    }

    private static Outcome readFailure(Path file) {
        try {
            String text = new String(Files.readAllBytes(file), UTF_8);
            Matcher verdict = VERDICT.matcher(text);
            String reason = verdict.find() ? verdict.group() : "it failed; see runs/" + file.getFileName();
            return text.startsWith(NO_DESIGN) ? new Outcome.NoDesign(reason) : new Outcome.Failed(reason);
        } catch (IOException e) {
            return new Outcome.Failed("cannot read " + file + ": " + e.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
