package org.waveplan.console.shell;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.waveplan.console.command.Commands;
import org.waveplan.console.plugin.Installed;
import org.waveplan.console.plugin.Kind;
import org.waveplan.model.rwa.RwaProblem;

/** Completes command names, their options, service names and files. */
record Completion(Gogo gogo, Commands commands) implements Completer {
    private static final Map<String, Kind> SERVICE_OPTIONS =
            Map.of("--solver", Kind.SOLVER, "--evaluator", Kind.EVALUATOR, "--rwa", Kind.SOLVER);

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
        Kind kind = SERVICE_OPTIONS.get(previous);
        if (kind != null) {
            String problem = previous.equals("--rwa") ? RwaProblem.KIND : command.replace("route", "topology");
            return commands.services().all(kind).stream()
                    .filter(service -> service.problem().equals(problem))
                    .map(Installed::name);
        }
        if (typed.startsWith("-") && commands.names().contains(command)) {
            return commands.syntax(command).getCommandSpec().optionsMap().keySet().stream();
        }
        return switch (command) {
            case "help" -> commands.names().stream();
            case "services" ->
                Stream.of(Kind.values())
                        .flatMap(each -> commands.services().all(each).stream())
                        .map(Installed::name);
            default -> Stream.empty();
        };
    }
}
