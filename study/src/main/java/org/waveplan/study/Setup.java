package org.waveplan.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waveplan.api.problem.Result;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;

/**
 * The plug-ins and configuration that a folder's runs were made with, against those in force now. A service that the
 * folder has no record of, or that is no longer installed, outdates nothing.
 */
public final class Setup {
    private final Path root;
    private final ResultFiles results;
    private final Properties recorded = new Properties();
    private final Map<String, String> current;
    private final Set<String> changed = new TreeSet<>();

    /** Takes a fingerprint for each installed service, under {@code PROBLEM.NAME}, {@code format.NAME} and the like. */
    public Setup(Path root, ResultFiles results, Map<String, String> current) throws IOException {
        this.root = root;
        this.results = results;
        this.current = current;
        if (Files.exists(file())) {
            try (InputStream in = Files.newInputStream(file())) {
                recorded.load(in);
            }
        }
        current.forEach((service, print) -> {
            if (!recorded.getProperty(service, print).equals(print)) {
                changed.add(service);
            }
        });
    }

    /** Tells of the runs that are outdated, and leaves them in place. */
    public void warn(Consumer<String> notes) throws IOException {
        int count = outdatedRuns().size();
        if (count > 0) {
            notes.accept(describe(count) + "; they stay in the table until compare may do runs");
        }
    }

    /** Moves the outdated runs out of the study, which then lacks them, and records the present set-up. */
    public void adopt(Consumer<String> notes) throws IOException {
        List<Path> outdated = outdatedRuns();
        if (!outdated.isEmpty()) {
            Path aside = root.resolve("outdated").resolve("1");
            for (int number = 2; Files.exists(aside); number++) {
                aside = aside.resolveSibling(Integer.toString(number));
            }
            Files.createDirectories(aside);
            for (Path run : outdated) {
                Files.move(run, aside.resolve(run.getFileName()));
            }
            notes.accept(describe(outdated.size()) + "; they are done again, and their files are now in "
                    + root.relativize(aside));
        }
        if (!recorded.entrySet().containsAll(current.entrySet())) {
            recorded.putAll(current);
            AtomicFiles.write(file(), out -> recorded.store(out, "The plug-ins and configuration behind runs/"));
        }
    }

    private String describe(int runs) {
        return "the plug-in or the configuration of " + String.join(", ", changed) + " has changed, which outdates "
                + runs + " of the runs";
    }

    private List<Path> outdatedRuns() throws IOException {
        if (changed.isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(root.resolve("runs"))) {
            return files.filter(this::isOutdated).toList();
        }
    }

    private boolean isOutdated(Path run) {
        String name = String.valueOf(run.getFileName());
        if (!name.endsWith(".json")) {
            // A run without a design does not say which services it had.
            return name.endsWith(".failed");
        }
        try {
            return changed.stream().anyMatch(service -> service.startsWith("format."))
                    || servicesOf(results.read(run)).stream().anyMatch(changed::contains);
        } catch (BadInputException unreadable) {
            return true;
        }
    }

    private static List<String> servicesOf(Result<?, ?> result) {
        String problem = result.problem().kind();
        List<String> services = new ArrayList<>(List.of("problem." + problem));
        result.run().command().stream().findFirst().ifPresent(command -> services.add("command." + command));
        result.run()
                .services()
                .forEach(service ->
                        services.add((service.role().equals(Kind.STRATEGY_PROBLEM) ? Kind.STRATEGY_PROBLEM : problem)
                                + "." + service.name()));
        return services;
    }

    private Path file() {
        return root.resolve("setup.properties");
    }
}
