package org.waveplan.engine.result;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.waveplan.api.command.Output;
import org.waveplan.model.BadInputException;

/** Writes a file so that a reader, or a crash at any moment, finds either the old content or all of the new. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /**
     * Replaces the file, or the one that it links to. A device or a pipe is written to directly.
     *
     * @throws BadInputException if that fails, which leaves the old content in place
     */
    public static void write(Path file, Output.Content content) {
        requireWritable(file);
        try {
            if (isDevice(file)) {
                fill(file, content);
            } else {
                replace(target(file), content);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Refuses, with a {@link BadInputException}, a file that could not be written; for use before a long search. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder; give a file's name");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new BadInputException("cannot write " + file + ": it is read-only; choose another name");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException(
                    "cannot write " + file + ": there is no folder " + folder + "; create it or choose another place");
        }
        try {
            if (!isDevice(file)) {
                Files.delete(createDraft(target(file)));
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static void replace(Path target, Output.Content content) throws IOException {
        Path draft = createDraft(target);
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            fill(draft, content);
            try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
                written.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Uses no channel, since an interrupt closes one, and an interrupted run must still save its design. */
    private static void fill(Path file, Output.Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file.toFile()), 1 << 16)) {
            content.writeTo(out);
        }
    }

    /** Avoids createTempFile, whose files only their owner can read. */
    private static Path createDraft(Path target) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return Files.createFile(target.resolveSibling(".waveplan-" + unique + ".tmp"));
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static BadInputException unwritable(Path file, IOException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new BadInputException("cannot write " + file + ": " + cause + "; choose another place", e);
    }
}
