package org.waveplan.console.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.slf4j.LoggerFactory;
import org.waveplan.console.command.Commands;
import org.waveplan.console.command.ShellCommands;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.engine.plugin.Services;
import org.waveplan.engine.result.ResultFiles;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes commands, options and their values. It offers files only where a file may stand. */
record Completion(Gogo gogo, Commands commands) implements Completer {
    private static final Optional<Stream<String>> FILES = Optional.empty();

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex());
        boolean assigns = before.size() >= 2 && before.get(1).equals("=");
        try {
            suggest(before.subList(assigns ? 2 : 0, before.size()), line.word())
                    .ifPresentOrElse(
                            words -> words.distinct().map(Completion::candidate).forEach(candidates::add),
                            () -> new Completers.FilesCompleter(gogo.directory()).complete(reader, line, candidates));
        } catch (RuntimeException faulty) {
            // The command itself will say what is wrong with a plug-in.
            LoggerFactory.getLogger(Completion.class).debug("Cannot complete {}", before, faulty);
        }
    }

    /** No space follows {@code KEY=}. */
    private static Candidate candidate(String word) {
        return new Candidate(word, word, null, null, null, null, !word.endsWith("="));
    }

    private Optional<Stream<String>> suggest(List<String> before, String typed) {
        if (before.isEmpty()) {
            return Optional.of(gogo.commandNames());
        }
        String command = before.get(0).replaceFirst(".*:", "");
        if (!commands.names().contains(command)) {
            return BundleCommands.takesBundle(command, before.size() - 1) ? Optional.of(gogo.bundleNames()) : FILES;
        }
        CommandSpec syntax = commands.syntax(command).getCommandSpec();
        OptionSpec option = syntax.optionsMap().get(before.get(before.size() - 1));
        if (option != null && option.arity().min() > 0) {
            return takesFile(option) ? FILES : Optional.of(values(option, command, before));
        }
        if (typed.startsWith("-")) {
            return Optional.of(syntax.optionsMap().keySet().stream());
        }
        if (syntax.positionalParameters().stream().anyMatch(Completion::takesFile)) {
            return FILES;
        }
        return Optional.of(
                switch (command) {
                    case "help" -> Stream.concat(commands.names().stream(), ShellCommands.names());
                    case "services" -> commands.services().choices().stream().map(Installed::name);
                    case "wait", "cancel" ->
                        commands.jobs().inBackground().stream().map(job -> "" + job.id());
                    default -> Stream.empty();
                });
    }

    private static boolean takesFile(ArgSpec argument) {
        return List.of(argument.auxiliaryTypes()).contains(Path.class)
                || argument.paramLabel().contains("FILE");
    }

    private Stream<String> values(OptionSpec option, String command, List<String> before) {
        Iterable<String> listed = option.completionCandidates();
        if (listed != null) {
            return StreamSupport.stream(listed.spliterator(), false)
                    .map(word -> option.type().isEnum() ? word.toLowerCase(Locale.ROOT) : word);
        }
        return switch (option.longestName()) {
            case "--set" ->
                chosen(command, before)
                        .flatMap(service -> commands.services().parameters(service).keys().stream())
                        .map(key -> key + "=");
            case "--part" ->
                Parts.of(
                        before.stream().skip(1).map(gogo.directory()::resolve).toList(),
                        new ResultFiles(Kinds.in(commands.services())));
            default -> servicesOf(option.longestName(), command).map(Installed::name);
        };
    }

    private Stream<Installed> servicesOf(String option, String command) {
        boolean strategy = option.equals("--" + Kind.STRATEGY_PROBLEM);
        String word = strategy ? Kind.SOLVER.word() : option.substring("--".length());
        String problem = strategy ? Kind.STRATEGY_PROBLEM : commands.problemOf(command);
        return commands.services().choices().stream()
                .filter(service ->
                        service.kind().word().equals(word) && service.problem().equals(problem));
    }

    /** Returns the services that the line names so far, the default one if it names none for that, and their evaluators. */
    private Stream<Installed> chosen(String command, List<String> before) {
        String main = "--" + Objects.requireNonNull(commands.all().get(command)).property("compares");
        List<String> words = Stream.concat(
                        before.stream(), before.contains(main) ? Stream.empty() : Stream.of(main, "auto"))
                .toList();
        return IntStream.range(1, words.size())
                .filter(index -> words.get(index - 1).startsWith("--"))
                .boxed()
                .flatMap(index -> named(words.get(index - 1), words.get(index), command))
                .flatMap(service -> Stream.concat(
                        Stream.of(service),
                        before.contains("--evaluator")
                                ? Stream.empty()
                                : named("--evaluator", service.property("evaluator"), command)));
    }

    private Stream<Installed> named(String option, String selector, String command) {
        return servicesOf(option, command)
                .filter(service -> Services.selects(selector, service))
                .limit(1);
    }
}
