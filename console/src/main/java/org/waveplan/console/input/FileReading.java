package org.waveplan.console.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.Format.Match;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;

/** Finds the format of each file of a command and has it read, keeping track of the options that this uses. */
final class FileReading {
    private final Map<String, Format> formats;
    private final ResultFiles results;
    private final Map<String, String> options;
    private final Consumer<String> notes;
    private final Set<String> noted = new HashSet<>();
    private final Set<String> usedOptions = new HashSet<>();

    /** A pipe can be read only once, and a command may ask several things of it. */
    private final Map<Path, byte[]> loaded = new HashMap<>();

    FileReading(Map<String, Format> formats, ResultFiles results, ReadOptions options, Consumer<String> notes) {
        this.results = results;
        this.formats = new LinkedHashMap<>(formats);
        this.options = options.given();
        this.notes = notes;
    }

    void noteUnusedOptions() {
        options.keySet().stream()
                .filter(usedOptions::add)
                .sorted()
                .forEach(name ->
                        notes.accept("--" + name + " is not used, since it applies to no file of this command"));
    }

    boolean isGiven(String option) {
        return options.containsKey(option);
    }

    boolean isResult(Path path) {
        // Looking at the first character spares a table the start of the JSON parser.
        return naming(path, () -> source(path, Need.ANYTHING).head().startsWith("{")) && ResultFiles.isResult(path);
    }

    InputFile read(Path path, Need need) {
        return read(path, need, false, List.of(), false);
    }

    InputFile read(Path path, Need need, boolean lightpaths, List<String> columns, boolean series) {
        if (isResult(path)) {
            Result<?, ?> result = results.read(path);
            return new InputFile(
                    path.toString(),
                    "result",
                    contentsOf(result, need, lightpaths),
                    Optional.of(result),
                    source(path, need)::note);
        }
        InputFile read = naming(path, () -> {
            Source source = source(path, need).wanting(columns, series);
            String name = formatOf(source);
            Format format = Optional.ofNullable(formats.get(name)).orElseThrow();
            InputFile file = new InputFile(path.toString(), name, format.read(source), Optional.empty(), source::note);
            options.keySet().stream().filter(source::used).forEach(usedOptions::add);
            if (need != Need.TABLE && file.contents().nodes().size() == 0) {
                throw new BadInputException("read as " + name + ", it has no nodes; check that this is the right file");
            }
            return file;
        });
        boolean linksMatter = need == Need.NETWORK || need == Need.LINKS || need == Need.ANYTHING;
        return linksMatter && !read.contents().edges().isEmpty()
                ? read.with(Directions.settle(read, need, option("edges")))
                : read;
    }

    private <P extends Problem<D>, D> Contents contentsOf(Result<P, D> result, Need need, boolean lightpaths) {
        ProblemKind<P, D> kind = results.kinds().of(result.problem());
        return lightpaths ? kind.asDemands(result) : kind.contents(result, need);
    }

    /** Returns an option's value, and counts it as used. */
    Optional<String> option(String name) {
        usedOptions.add(name);
        return Optional.ofNullable(options.get(name));
    }

    private Source source(Path path, Need need) {
        return new Source(loaded.computeIfAbsent(path, FileBytes::load), need, options, message -> {
            String note = path.getFileName() + ": " + message;
            if (noted.add(note)) {
                notes.accept(note);
            }
        });
    }

    private String formatOf(Source source) {
        String wanted = source.option("format").orElse(null);
        if (wanted != null && !formats.containsKey(wanted)) {
            throw new BadInputException("there is no format '" + wanted + "'; choose from " + formatNames());
        }
        String best = null;
        Match bestMatch = Match.NONE;
        for (Map.Entry<String, Format> format : formats.entrySet()) {
            Match match = format.getValue().recognise(source);
            if (match != Match.NONE && format.getKey().equals(wanted)) {
                return format.getKey();
            }
            if (match.compareTo(bestMatch) > 0) {
                best = format.getKey();
                bestMatch = match;
            }
        }
        // --format must leave alone a command's other file, which bears another format's marks.
        if (wanted != null && bestMatch != Match.CERTAIN) {
            return wanted;
        }
        if (best == null) {
            throw new BadInputException("its content is in none of the installed formats (" + formatNames()
                    + "); save it as CSV or xlsx, or name its format with --format");
        }
        return best;
    }

    private String formatNames() {
        return String.join(", ", formats.keySet().stream().sorted().toList());
    }

    private static <T> T naming(Path path, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            // What the reader had built is garbage by now, so the program can go on.
            throw new BadInputException(
                    path
                            + ": it does not fit in memory; if it is the right file, allow more, as with WAVEPLAN_OPTS=-Xmx8g",
                    e);
        }
    }
}
