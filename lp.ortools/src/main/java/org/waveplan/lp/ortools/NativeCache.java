package org.waveplan.lp.ortools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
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
    /** The file that lists the size and name of each library. */
    private static final String CONTENTS = "contents.txt";

    private NativeCache() {}

    /**
     * Returns a folder with the libraries of a jar: the given one, which is filled unless it is whole, or a temporary one
     * where that cannot be written.
     */
    static Path unpacked(URL jar, Path folder) throws IOException {
        if (isWhole(folder)) {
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
            return mended(folder, draft);
        }
    }

    /** A cleaner of caches may have taken some of the files, or all. */
    private static boolean isWhole(Path folder) {
        try {
            List<String> listed = Files.readAllLines(folder.resolve(CONTENTS));
            return !listed.isEmpty() && contentsOf(folder).containsAll(listed);
        } catch (IOException missing) {
            return false;
        }
    }

    private static List<String> contentsOf(Path folder) throws IOException {
        return filesIn(folder).stream()
                .map(file -> file.toFile().length() + " " + file.getFileName())
                .toList();
    }

    /** Replaces the files one by one, since another process may be using the folder. Failing that, the draft serves. */
    private static Path mended(Path folder, Path draft) throws IOException {
        for (Path file : filesIn(draft)) {
            Path target = folder.resolve(file.getFileName());
            try {
                if (!Files.exists(target) || Files.mismatch(file, target) >= 0) {
                    copyAtomically(file, target);
                }
            } catch (IOException readOnly) {
                return draft;
            }
        }
        for (Path file : filesIn(draft)) {
            Files.delete(file);
        }
        Files.delete(draft);
        return folder;
    }

    /** Returns the numbered copy of a library, beside it. */
    static Path copyOf(Path library, int number) throws IOException {
        Path copy = library.resolveSibling(number + "-" + library.getFileName());
        if (!Files.exists(copy)) {
            copyAtomically(library, copy);
        }
        return copy;
    }

    private static void copyAtomically(Path file, Path target) throws IOException {
        Path part = Files.copy(file, target.resolveSibling(UUID.randomUUID() + ".part"));
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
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
        Files.write(folder.resolve(CONTENTS), contentsOf(folder)).toFile().deleteOnExit();
        return folder;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
