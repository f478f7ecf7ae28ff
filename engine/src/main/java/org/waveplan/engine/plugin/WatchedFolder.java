package org.waveplan.engine.plugin;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.slf4j.LoggerFactory;

/**
 * Tells a listener which files have come, changed or gone since the last scan. Scans are synchronous, unlike
 * FileInstall's, so a one-shot command or the next line of a script sees a file that was just copied in.
 */
final class WatchedFolder {
    interface Listener {
        void changed(Path file) throws IOException, BundleException;

        void removed(Path file) throws IOException, BundleException;
    }

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    private final Path folder;
    private final String glob;
    private final Listener listener;
    private final PrintWriter err;
    private Map<Path, Stamp> known = Map.of();

    WatchedFolder(Path folder, String glob, Listener listener, PrintWriter err) {
        this.folder = folder;
        this.glob = glob;
        this.listener = listener;
        this.err = err;
    }

    /** Returns whether anything changed. A file that fails is reported once, and tried again when it changes. */
    boolean scan() {
        Map<Path, Stamp> before = known;
        known = list();
        before.keySet().stream().filter(file -> !known.containsKey(file)).forEach(file -> tell(file, false));
        known.forEach((file, stamp) -> {
            if (!stamp.equals(before.get(file))) {
                tell(file, true);
            }
        });
        return !known.equals(before);
    }

    private void tell(Path file, boolean present) {
        try {
            if (present) {
                listener.changed(file);
            } else {
                listener.removed(file);
            }
        } catch (IOException | BundleException | RuntimeException trouble) {
            err.println("warning: " + file + " is ignored: " + trouble.getMessage());
        }
    }

    private Map<Path, Stamp> list() {
        Map<Path, Stamp> files = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            for (Path file : entries) {
                if (Files.isRegularFile(file)) {
                    BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
                    files.put(file, new Stamp(seen.size(), seen.lastModifiedTime(), seen.fileKey()));
                }
            }
        } catch (NoSuchFileException gone) {
            return Files.exists(folder) ? known : Map.of();
        } catch (IOException | DirectoryIteratorException unreadable) {
            LoggerFactory.getLogger(WatchedFolder.class).debug("Cannot list {}", folder, unreadable);
            return known;
        }
        return files;
    }
}
