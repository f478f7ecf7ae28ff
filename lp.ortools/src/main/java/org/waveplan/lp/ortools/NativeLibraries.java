package org.waveplan.lp.ortools;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.lp.SolverUnavailableException;

/** Loads OR-Tools' native code once for this class loader, on first use. OR-Tools' own loader cannot read a bundle. */
final class NativeLibraries {
    private static final String BINDING = System.mapLibraryName("jniortools");

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "z", "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static volatile boolean loaded;
    private static @Nullable String failure;

    private NativeLibraries() {}

    static boolean isLoaded() {
        return loaded;
    }

    /** Returns once the code is loaded, or throws {@link SolverUnavailableException}; a failure is not tried again. */
    static synchronized void require() {
        if (!loaded && failure == null) {
            try {
                load(unpack());
                loaded = true;
            } catch (IOException | UnsatisfiedLinkError error) {
                failure = "OR-Tools' native code cannot be loaded here (" + error.getMessage() + ")";
            }
        }
        if (failure != null) {
            throw new SolverUnavailableException(failure);
        }
    }

    private static Path unpack() throws IOException {
        URL bundled = NativeLibraries.class.getResource("natives.jar");
        if (bundled != null) {
            try (InputStream name = Objects.requireNonNull(NativeLibraries.class.getResourceAsStream("natives.name"))) {
                String folder = new String(name.readAllBytes(), StandardCharsets.UTF_8);
                return NativeCache.unpacked(bundled, home().resolve("cache").resolve(folder));
            }
        }
        Path jar = jarOnClassPath();
        return NativeCache.unpacked(jar.toUri().toURL(), Path.of("target", jar.getFileName() + ".unpacked"));
    }

    /** Tests and benchmarks run outside a framework, with the natives as an ordinary dependency. */
    private static Path jarOnClassPath() throws IOException {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .filter(entry -> String.valueOf(entry.getFileName()).matches("ortools-(linux|darwin|win32)-.*\\.jar"))
                .findFirst()
                .orElseThrow(() -> new IOException("this build holds none"));
    }

    private static Path home() {
        String home = System.getProperty("waveplan.home", System.getenv("WAVEPLAN_HOME"));
        return home == null || home.isEmpty() ? Path.of(System.getProperty("user.home"), ".waveplan") : Path.of(home);
    }

    private static void load(Path folder) throws IOException {
        Path binding = folder.resolve(BINDING).toAbsolutePath();
        if (!Files.exists(binding)) {
            throw new IOException(folder + " has no " + BINDING + "; this build may be for another system");
        }
        for (String name : WINDOWS_DEPENDENCIES) {
            Path dependency = binding.resolveSibling(name + ".dll");
            if (Files.exists(dependency)) {
                loadUnlessTaken(dependency);
            }
        }
        // A file belongs to the class loader that loaded it first, so an updated bundle needs a copy of its own.
        Path file = binding;
        for (int copy = 1; !loadUnlessTaken(file); copy++) {
            file = NativeCache.copyOf(binding, copy);
        }
    }

    private static boolean loadUnlessTaken(Path library) {
        try {
            System.load(library.toString());
            return true;
        } catch (UnsatisfiedLinkError error) {
            if (String.valueOf(error.getMessage()).contains("another classloader")) {
                return false;
            }
            throw error;
        }
    }
}
