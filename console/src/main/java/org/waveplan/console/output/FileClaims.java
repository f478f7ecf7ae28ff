package org.waveplan.console.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.model.BadInputException;

/** The files that one call reads and writes. It refuses an output that is an input or another output, by any path or link. */
public final class FileClaims {
    private record Claim(Path file, boolean mayReplaceStart) {}

    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> starts = new ArrayList<>();
    private final List<Claim> outputs = new ArrayList<>();

    public synchronized Path input(Path file) {
        outputs.forEach(output -> requireApart(output.file(), file));
        inputs.add(file);
        return file;
    }

    public synchronized Path start(Path file) {
        outputs.stream()
                .filter(output -> !output.mayReplaceStart())
                .forEach(output -> requireApart(output.file(), file));
        starts.add(file);
        return file;
    }

    public synchronized Path output(Path file, boolean mayReplaceStart) {
        inputs.forEach(input -> requireApart(file, input));
        if (!mayReplaceStart) {
            starts.forEach(start -> requireApart(file, start));
        }
        AtomicFiles.requireWritable(file);
        if (outputs.stream().anyMatch(output -> same(output.file(), file))) {
            throw new BadInputException(file + " is named for two outputs; give each its own name");
        }
        outputs.add(new Claim(file, mayReplaceStart));
        return file;
    }

    private static void requireApart(Path output, Path input) {
        if (Files.exists(input) && same(output, input)) {
            throw new BadInputException(
                    "writing " + output + " would replace the input " + input + "; give the output another name");
        }
    }

    /** A device or a pipe is never replaced, so it is the same as nothing. */
    private static boolean same(Path one, Path other) {
        try {
            return Files.exists(one)
                    ? Files.isRegularFile(one) && Files.isSameFile(one, other)
                    : inRealFolder(one).equals(inRealFolder(other));
        } catch (IOException missing) {
            return false;
        }
    }

    private static Path inRealFolder(Path file) throws IOException {
        return file.toAbsolutePath().resolveSibling(".").toRealPath().resolve(String.valueOf(file.getFileName()));
    }
}
