package org.waveplan.console.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that only the shell has. They are listed here so that help knows them outside it too. */
public final class ShellCommands {
    public static final List<String> FILES =
            List.of("cat", "cd", "date", "echo", "grep", "head", "ls", "pwd", "sleep", "sort", "tail", "wc");
    public static final List<String> CONTROL =
            List.of("break", "continue", "each", "if", "not", "throw", "try", "until", "while");
    public static final List<String> VARIABLES = List.of("format", "set", "type");

    private static final String BUNDLE = " A BUNDLE is an ID from lb, or a symbolic name.";
    private static final String LEAVES = " [CODE]\nLeaves the shell. Running jobs end with their best designs.";
    private static final Map<String, String> USAGES = Map.ofEntries(
            Map.entry("lb", " [-s] [TEXT]\nLists the bundles with their IDs; with -s, by symbolic name."),
            Map.entry(
                    "install",
                    " FILE...\nInstalls bundles until the shell ends, and prints their IDs. Then start them."),
            Map.entry("start", " BUNDLE...\nStarts bundles, which offers their services." + BUNDLE),
            Map.entry("stop", " BUNDLE...\nStops bundles, which withdraws their services." + BUNDLE),
            Map.entry(
                    "update",
                    " BUNDLE [FILE]\nReplaces a bundle from a file, by default its own. Jobs go on." + BUNDLE),
            Map.entry("uninstall", " BUNDLE...\nRemoves bundles." + BUNDLE),
            Map.entry("resolve", " BUNDLE...\nLinks bundles to those that they need, and starts none." + BUNDLE),
            Map.entry("refresh", " BUNDLE...\nRestarts bundles and those that use their packages." + BUNDLE),
            Map.entry("headers", " BUNDLE...\nShows bundles' manifests." + BUNDLE),
            Map.entry("history", "\nLists the lines that were typed at a terminal."),
            Map.entry("exit", LEAVES),
            Map.entry("quit", LEAVES));

    private ShellCommands() {}

    /** Returns the names that {@link #help} knows. */
    public static Stream<String> names() {
        return Stream.of(USAGES.keySet(), FILES, CONTROL, VARIABLES).flatMap(names -> names.stream());
    }

    static Optional<String> help(String name) {
        if (USAGES.containsKey(name)) {
            return Optional.of("Usage, in the shell: " + name + USAGES.get(name));
        }
        return names().filter(name::equals)
                .findFirst()
                .map(gogos -> name + " is a command of Gogo. In the shell, '" + name + " --help' explains it.");
    }
}
