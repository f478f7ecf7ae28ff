package org.waveplan.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleException;

/** Boots the platform, runs one command or the shell, and exits with its code. */
public final class Main {
    private static final String ROOT = "waveplan.root";

    private Main() {}

    public static void main(String[] arguments) throws URISyntaxException {
        configureLogging();
        detectTerminal();
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try {
            // An IDE runs this class from elsewhere, and names the folder.
            Path root = Path.of(
                            System.getProperty(ROOT, jar.resolveSibling("..").toString()))
                    .toAbsolutePath()
                    .normalize();
            System.setProperty(ROOT, root.toString());
            Platform platform = new Platform(root.resolve("bundles"), home());
            // Ctrl-C and a normal exit both pass through here, so the best designs are written either way.
            Runtime.getRuntime().addShutdownHook(new Thread(platform::close));
            System.exit(platform.run(List.of(arguments)));
        } catch (IOException | BundleException | IllegalStateException trouble) {
            System.err.println("error: Waveplan could not start: " + trouble);
            System.exit(1);
        }
    }

    private static Path home() {
        String chosen = Objects.requireNonNullElse(System.getenv("WAVEPLAN_HOME"), "");
        String user = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return (chosen.isEmpty() ? Path.of(user, ".waveplan") : Path.of(chosen)).toAbsolutePath();
    }

    /** A Windows script cannot tell a terminal from a pipe, so it leaves that to Java, which sees less. */
    @SuppressWarnings("SystemConsoleNull") // jvm.options chooses the console that is null without a terminal.
    private static void detectTerminal() {
        if ("detect".equals(System.getProperty("waveplan.terminal")) && System.console() != null) {
            System.setProperty("waveplan.terminal.in", "true");
            System.setProperty("waveplan.terminal.err", "true");
        }
    }

    private static void configureLogging() {
        String level = Objects.requireNonNullElse(System.getenv("WAVEPLAN_LOG"), "warn");
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", level);
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.showThreadName", "false");
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.showShortLogName", "true");
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.cacheOutputStream", "true");
    }
}
