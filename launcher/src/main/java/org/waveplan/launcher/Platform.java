package org.waveplan.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.LoggerFactory;

/** One Felix framework with the built-in bundles. Its storage is private to the process and gone afterwards. */
final class Platform {
    private static final long MILLIS_TO_STOP = 2000;

    private final Path bundleFolder;
    private final Path storage;
    private final Felix felix;
    private volatile @Nullable AutoCloseable console;
    private volatile long lastBuiltIn;

    Platform(Path bundleFolder, Path home) throws IOException {
        this.bundleFolder = bundleFolder;
        this.storage = Files.createTempDirectory("waveplan-");
        System.setProperty("waveplan.home", home.toString());
        Map<String, Object> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // Bundles log through the launcher's SLF4J, which saves weaving its service loader. Plug-ins may be built on
        // 1.7.
        settings.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.20,org.slf4j;version=1.7.36");
        settings.put("felix.cache.locking", "false");
        settings.put("felix.service.urlhandlers", "false");
        settings.put("felix.log.level", "1");
        settings.put("ds.delayed.keepInstances", "true");
        this.felix = new Felix(settings);
    }

    /** Runs a command, or the shell if there are no words, and returns the exit code. */
    @SuppressWarnings("unchecked") // The console's service has this type.
    int run(List<String> words) throws IOException, BundleException {
        // Stdout is for results. Whatever a bundle prints goes beside the logs; the console writes to the descriptor.
        System.setOut(System.err);
        felix.start();
        startBundles(words.isEmpty());
        Object service = consoleService();
        console = (AutoCloseable) service;
        return ((ToIntFunction<List<String>>) service).applyAsInt(words);
    }

    void close() {
        try {
            AutoCloseable running = console;
            if (running != null) {
                running.close();
            }
            // The built-in bundles hold nothing that outlives the process, and stopping them takes time.
            if (hasPlugins()) {
                felix.stop();
                felix.waitForStop(MILLIS_TO_STOP);
            }
            try (Stream<Path> files = Files.walk(storage)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        } catch (Exception trouble) {
            LoggerFactory.getLogger(Platform.class).debug("Shutting down failed", trouble);
        }
    }

    private boolean hasPlugins() {
        BundleContext context = felix.getBundleContext();
        return context != null
                && Stream.of(context.getBundles()).anyMatch(bundle -> bundle.getBundleId() > lastBuiltIn);
    }

    private void startBundles(boolean withShell) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(bundleFolder)) {
            for (Path jar : files.sorted().toList()) {
                String name = jar.getFileName().toString();
                if (name.endsWith(".jar") && (withShell || !(name.contains("gogo") || name.contains("jline")))) {
                    // By reference, so that no jar is copied. Only File's URI keeps a UNC path's host in its path.
                    bundles.add(felix.getBundleContext()
                            .installBundle("reference:" + jar.toFile().toURI()));
                }
            }
        }
        lastBuiltIn = bundles.size();
        felix.adapt(FrameworkWiring.class).resolveBundles(bundles);
        bundles.stream()
                .filter(bundle -> bundle.getSymbolicName().equals("picocli"))
                .forEach(Platform::preloadParser);
        for (Bundle bundle : bundles) {
            // The console uses this one as a library; its activator would open a second shell.
            if (!bundle.getSymbolicName().equals("org.apache.felix.gogo.jline")) {
                bundle.start();
            }
        }
    }

    /** The class archive cannot hold picocli's old class files, so another thread loads them while the bundles start. */
    private static void preloadParser(Bundle picocli) {
        Thread loading = new Thread(() -> {
            try {
                Object spec = picocli.loadClass("picocli.CommandLine$Model$CommandSpec")
                        .getMethod("create")
                        .invoke(null);
                Class<?> parser = picocli.loadClass("picocli.CommandLine");
                parser.getMethod("parseArgs", String[].class)
                        .invoke(parser.getConstructor(Object.class).newInstance(spec), (Object) new String[0]);
            } catch (ReflectiveOperationException trouble) {
                LoggerFactory.getLogger(Platform.class).debug("The parser was not preloaded", trouble);
            }
        });
        loading.setDaemon(true);
        loading.start();
    }

    private Object consoleService() {
        BundleContext context = felix.getBundleContext();
        try {
            ServiceReference<?>[] found = context.getServiceReferences((String) null, "(waveplan.console=true)");
            if (found == null) {
                throw new IllegalStateException("the console bundle is missing from " + bundleFolder);
            }
            return context.getService(found[0]);
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
