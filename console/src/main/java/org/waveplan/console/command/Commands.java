package org.waveplan.console.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.osgi.framework.Constants;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.console.input.ReadOptions;
import org.waveplan.engine.job.Job;
import org.waveplan.engine.job.Jobs;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The whiteboard of commands: finds one by name, parses its words and runs it. */
public final class Commands {
    /** The kinds of service that are commands. */
    public static final List<Kind> KINDS = List.of(Kind.of(Command.class), Kind.of(ProblemCommand.class));

    private static final Map<String, String> ALIASES =
            Map.of("--help", "help", "-h", "help", "--version", "version", "-V", "version");

    /** A new instance of a command, with the parser that fills in its options. */
    private record Instance(Command command, CommandLine parser, ReadOptions reading) {}

    private final Services services;
    private final Jobs jobs;
    private final Function<ProblemCommand, Command> solving;

    /** Takes the function that completes a problem's command with the options and the work of a run. */
    public Commands(Services services, Jobs jobs, Function<ProblemCommand, Command> solving) {
        this.services = services;
        this.jobs = jobs;
        this.solving = solving;
    }

    /** Returns the newest version of each command, by name. */
    public SortedMap<String, Installed> all() {
        SortedMap<String, Installed> byName = new TreeMap<>();
        KINDS.forEach(kind -> services.all(kind).forEach(command -> byName.putIfAbsent(command.name(), command)));
        return byName;
    }

    public List<String> names() {
        return List.copyOf(all().keySet());
    }

    /** Returns the kind of problem whose services a command takes. */
    public String problemOf(String name) {
        return Optional.ofNullable(all().get(name))
                .map(Installed::problem)
                .filter(kind -> !kind.isEmpty())
                .orElse(name);
    }

    /** Returns a command's options and help. */
    public CommandLine syntax(String name) {
        // Descriptions may hold variables, but a user's words must stay as they are.
        return create(find(name)).parser().setInterpolateVariables(true);
    }

    /**
     * Runs a command, explains any trouble to the caller, and returns the exit code.
     *
     * @param arguments the command's name and words; a {@link Job} stands for its result
     */
    public int run(List<?> arguments, Call.Caller caller) {
        PrintWriter out = caller.out();
        PrintWriter err = caller.err();
        String first = arguments.get(0).toString();
        String name = ALIASES.getOrDefault(first, first);
        try {
            Installed service = find(name);
            Instance instance = create(service);
            List<String> words = words(arguments, instance.command());
            if (instance.parser()
                    .parseArgs(words.subList(1, words.size()).toArray(String[]::new))
                    .isUsageHelpRequested()) {
                syntax(name).usage(out, CommandLine.Help.Ansi.OFF);
                return ExitCode.DONE;
            }
            return run(service, instance.command(), new Call(words, caller, this, instance.reading()));
        } catch (ParameterException usage) {
            err.println("error: " + UsageErrors.reword(String.valueOf(usage.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(usage, err);
            err.println("'help " + name + "' lists the options.");
            return ExitCode.BAD_INPUT;
        } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError trouble) {
            return ExitCode.explain(trouble, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    public Services services() {
        return services;
    }

    public Jobs jobs() {
        return jobs;
    }

    private static int run(Installed service, Command command, Call call) throws IOException, InterruptedException {
        try {
            return command.run(call);
        } catch (UncheckedIOException | InvalidPathException known) {
            throw known;
        } catch (RuntimeException | LinkageError thrown) {
            throw PluginFailure.blame(service, thrown);
        }
    }

    private static List<String> words(List<?> arguments, Command command) throws InterruptedException {
        List<String> words = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof Job job) {
                words.addAll(command instanceof PlatformCommand own ? own.wordsFor(job) : PlatformCommand.filesOf(job));
            } else {
                words.add(argument.toString());
            }
        }
        return List.copyOf(words);
    }

    private Installed find(String name) {
        return Optional.ofNullable(all().get(name))
                .orElseThrow(() -> new BadInputException(
                        ShellCommands.help(name).isPresent()
                                ? "'" + name + "' works in the shell only; start waveplan without a command"
                                : "there is no command '" + name + "'; the commands are "
                                        + String.join(", ", names())));
    }

    private Instance create(Installed service) {
        if (!Constants.SCOPE_PROTOTYPE.equals(service.reference().getProperty(Constants.SERVICE_SCOPE))) {
            throw new PluginFailure(
                    service, "would keep its options from call to call; give its component the scope PROTOTYPE");
        }
        Object own = services.newInstance(service);
        try {
            return complete(service, own);
        } catch (CommandLine.InitializationException faulty) {
            throw PluginFailure.blame(service, faulty);
        }
    }

    private Instance complete(Installed service, Object own) {
        CommandLine parser = new CommandLine(own);
        ReadOptions reading = new ReadOptions();
        if (own instanceof ProblemCommand || service.declares("readsInputs")) {
            parser.addMixin("input options", reading);
        }
        Command command = own instanceof ProblemCommand posing ? solving.apply(posing) : (Command) own;
        if (own instanceof ProblemCommand) {
            parser.addMixin("run options", command);
        }
        parser.setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(110);
        CommandSpec spec = parser.getCommandSpec().name(service.name());
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(28);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
        return new Instance(command, parser, reading);
    }
}
