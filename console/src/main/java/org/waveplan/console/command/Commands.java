package org.waveplan.console.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.waveplan.console.job.Job;
import org.waveplan.console.job.Jobs;
import org.waveplan.console.plugin.Services;
import org.waveplan.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The whiteboard of commands: finds one by name, parses its words and runs it. */
public final class Commands {
    private static final Map<String, String> ALIASES =
            Map.of("--help", "help", "-h", "help", "--version", "version", "-V", "version");

    private final BundleContext context;
    private final Services services;
    private final Jobs jobs;

    public Commands(BundleContext context, Services services, Jobs jobs) {
        this.context = context;
        this.services = services;
        this.jobs = jobs;
    }

    public List<String> names() {
        return List.copyOf(references().keySet());
    }

    /** Returns a command's options and help. */
    public CommandLine syntax(String name) {
        return parser(name, create(name));
    }

    /**
     * Runs a command, explains any trouble to the caller, and returns the exit code.
     *
     * @param arguments the command's name and words; a {@link Job} stands for its result
     */
    public int run(List<?> arguments, Invocation.Caller caller) {
        PrintWriter out = caller.out();
        PrintWriter err = caller.err();
        String first = arguments.get(0).toString();
        String name = ALIASES.getOrDefault(first, first);
        try {
            Command command = create(name);
            List<String> words = new ArrayList<>();
            for (Object argument : arguments) {
                words.addAll(argument instanceof Job job ? command.wordsFor(job) : List.of(argument.toString()));
            }
            CommandLine parser = parser(name, command);
            if (parser.parseArgs(words.subList(1, words.size()).toArray(String[]::new))
                    .isUsageHelpRequested()) {
                parser.usage(out, CommandLine.Help.Ansi.OFF);
                return ExitCode.DONE;
            }
            return command.run(new Invocation(List.copyOf(words), caller, this));
        } catch (ParameterException usage) {
            err.println("error: " + String.valueOf(usage.getMessage()).replaceFirst("^Error: ", ""));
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

    Jobs jobs() {
        return jobs;
    }

    private static CommandLine parser(String name, Command command) {
        CommandLine parser = new CommandLine(command)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(110);
        CommandSpec spec = parser.getCommandSpec().name(name);
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(28);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
        return parser;
    }

    private Command create(String name) {
        ServiceReference<Command> reference = references().get(name);
        if (reference == null) {
            throw new BadInputException(
                    "there is no command '" + name + "'; the commands are " + String.join(", ", names()));
        }
        ServiceObjects<Command> instances = context.getServiceObjects(reference);
        Command command = instances.getService();
        // Commands have nothing to deactivate, so the framework need not remember this one.
        instances.ungetService(command);
        return command;
    }

    private SortedMap<String, ServiceReference<Command>> references() {
        Collection<ServiceReference<Command>> found;
        try {
            found = context.getServiceReferences(Command.class, null);
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
        SortedMap<String, ServiceReference<Command>> byName = new TreeMap<>();
        found.forEach(reference -> byName.put((String) reference.getProperty("command.name"), reference));
        return byName;
    }
}
