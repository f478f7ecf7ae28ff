package org.waveplan.lp.ortools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Unpacked native libraries that any number of processes share. Everything is written under a private name and then
 * renamed, so no process ever sees half a library, and none needs a lock.
 */
final class NativeCache {
    private static final int BUFFER_BYTES = 1 << 16;

    private NativeCache() {}

    /**
     * Returns a folder with the libraries of a jar: the given one, which is filled unless it exists, or a temporary one
     * where that cannot be written.
     */
    static Path unpacked(URL jar, Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Path draft;
        try {
            Path parent = Files.createDirectories(folder.toAbsolutePath().getParent());
            draft = Files.createDirectory(parent.resolve(folder.getFileName() + "." + UUID.randomUUID()));
        } catch (IOException readOnly) {
            return unpackUntilExit(jar, Files.createTempDirectory("waveplan-ortools"));
        }
        unpackUntilExit(jar, draft);
        try {
            return Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException taken) {
            if (!Files.isDirectory(folder)) {
                return draft;
            }
            delete(draft);
            return folder;
        }
    }

    /** Returns the numbered copy of a library, beside it. */
    static Path copyOf(Path library, int number) throws IOException {
        Path copy = library.resolveSibling(number + "-" + library.getFileName());
        if (!Files.exists(copy)) {
            Path draft = Files.copy(library, library.resolveSibling(UUID.randomUUID() + ".part"));
            Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
        }
        return copy;
    }

    private static Path unpackUntilExit(URL jar, Path folder) throws IOException {
        folder.toFile().deleteOnExit();
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(jar.openStream(), BUFFER_BYTES))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().startsWith("ortools-")) {
                    Path library = folder.resolve(Path.of(entry.getName()).getFileName());
                    library.toFile().deleteOnExit();
                    Files.copy(zip, library);
                }
            }
        }
        return folder;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> libraries = Files.list(folder)) {
            for (Path library : libraries.toList()) {
                Files.delete(library);
            }
        }
        Files.delete(folder);
    }
}
