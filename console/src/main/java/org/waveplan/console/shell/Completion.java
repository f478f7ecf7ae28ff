package org.waveplan.console.shell;

import java.util.List;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.waveplan.console.command.Commands;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kind;

/** Completes command names, their options, service names and files. */
record Completion(Gogo gogo, Commands commands) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex());
        List<String> words = suggest(before, line.word()).distinct().toList();
        if (words.isEmpty()) {
            new Completers.FilesCompleter(gogo.directory()).complete(reader, line, candidates);
        }
        words.forEach(word -> candidates.add(new Candidate(word)));
    }

    private Stream<String> suggest(List<String> before, String typed) {
        if (before.isEmpty()) {
            return gogo.commandNames();
        }
        String command = before.get(0);
        String previous = before.get(before.size() - 1);
        boolean strategy = previous.equals("--" + Kind.STRATEGY_PROBLEM);
        String option = strategy ? "--" + Kind.SOLVER.word() : previous;
        String problem = strategy ? Kind.STRATEGY_PROBLEM : commands.problemOf(command);
        List<String> services = commands.services().choices().stream()
                .filter(service -> option.equals("--" + service.kind().word())
                        && service.problem().equals(problem))
                .map(Installed::name)
                .toList();
        if (!services.isEmpty()) {
            return services.stream();
        }
        if (typed.startsWith("-") && commands.names().contains(command)) {
            return commands.syntax(command).getCommandSpec().optionsMap().keySet().stream();
        }
        return switch (command) {
            case "help" -> commands.names().stream();
            case "services" -> commands.services().choices().stream().map(Installed::name);
            default -> Stream.empty();
        };
    }
}
