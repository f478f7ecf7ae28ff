package org.waveplan.console.input;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.waveplan.model.BadInputException;

/** Loads a file or a pipe, up to the limit on size. */
final class FileBytes {
    private static final int MAX_MEGABYTES = 256;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private FileBytes() {}

    static byte[] load(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a directory; name a file in it");
        }
        try {
            requireWithinLimit(Files.size(file));
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : drain(file);
            requireWithinLimit(bytes.length);
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException("no such file; check the path", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException("reading it is not permitted; check its permissions", e);
        } catch (IOException e) {
            throw new BadInputException("it cannot be read (" + e.getMessage() + "); check the path", e);
        }
    }

    private static byte[] drain(Path pipe) throws IOException {
        try (InputStream in = new BufferedInputStream(new FileInputStream(pipe.toFile()))) {
            return in.readNBytes(MAX_BYTES + 1);
        }
    }

    private static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw new BadInputException(
                    "it is larger than the limit of " + MAX_MEGABYTES + " MB; check that this is the right file");
        }
    }
}
