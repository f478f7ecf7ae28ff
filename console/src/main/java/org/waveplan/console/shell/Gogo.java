package org.waveplan.console.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jline.reader.LineReader;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.waveplan.console.command.Commands;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlainText;
import org.waveplan.console.command.ShellCommands;
import org.waveplan.engine.job.Job;
import org.waveplan.engine.plugin.Activations;

/** A Gogo session in which Waveplan's commands stand, in scope {@code waveplan}, beside Gogo's own. */
final class Gogo implements AutoCloseable {
    private final BundleContext context;
    private final GogoCommands functions;
    private final PrintWriter out = PlainText.standardOutput();
    private final PrintWriter err;
    private final CommandSession session;
    private final Set<String> offered = new HashSet<>();
    private volatile OptionalInt exitRequest = OptionalInt.empty();

    Gogo(BundleContext context, Commands commands, Activations activations, PrintWriter err) {
        this.context = context;
        Statuses statuses = new Statuses();
        this.functions = new GogoCommands(commands, statuses, err);
        this.err = err;
        CommandProcessor processor = context.getService(context.getServiceReference(CommandProcessor.class));
        Commands.KINDS.forEach(kind -> commands.services().watch(kind, event -> offer(commands.names())));
        offer(commands.names());
        register("waveplan", (Function) (unused, arguments) -> exit(arguments), "exit", "quit");
        register("gogo", new Posix(processor), ShellCommands.FILES.toArray(String[]::new));
        register("gogo", new Builtin(), ShellCommands.VARIABLES.toArray(String[]::new));
        ControlWords control = new ControlWords(statuses);
        ShellCommands.CONTROL.forEach(word -> register("gogo", control.function(word), word));
        BundleCommands bundles = new BundleCommands(context, activations, statuses, err);
        BundleCommands.NAMES.forEach(name -> register("felix", bundles.function(name), name));
        context.registerService(Converter.class, new Converters(context), null);
        context.registerService(Converter.class, new SilentJobs(), null);

        // The descriptors, because Gogo has replaced System.out with a stream that leads back into the session.
        session = processor.createSession(
                InputStream.nullInputStream(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        session.setJobListener(statuses);
        session.put("SCOPE", "waveplan:gogo:*");
        session.currentDir(Path.of("").toAbsolutePath());
    }

    /** Runs a statement, prints its value or its trouble, and returns its exit code. */
    int execute(String statement) {
        int ofGogo = evaluate(statement);
        int ofCommands = functions.settle();
        return ofCommands == ExitCode.DONE ? ofGogo : ofCommands;
    }

    private int evaluate(String statement) {
        try {
            Object value = session.execute(statement);
            if (value != null && !(value instanceof Job)) {
                out.println(session.format(value, Converter.INSPECT).toString().stripTrailing());
            }
            return ExitCode.DONE;
        } catch (CommandNotFoundException unknown) {
            err.println("error: there is no command '" + unknown.getCommand() + "'; 'help' lists them");
            return ExitCode.BAD_INPUT;
        } catch (SyntaxError | IllegalArgumentException usage) {
            err.println("error: " + usage.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (Statuses.Failed thrownAgain) {
            return thrownAgain.code;
        } catch (InterruptedException ctrlC) {
            interrupt();
            return ExitCode.INTERRUPTED;
        } catch (Exception trouble) {
            return ExitCode.explain(trouble, err);
        }
    }

    /** Makes a line's exit code the variable {@code status}. */
    void publishStatus(int code) {
        session.put("status", code);
    }

    void interrupt() {
        var foreground = session.foregroundJob();
        if (foreground != null) {
            foreground.interrupt();
        }
    }

    void attach(Terminal terminal) {
        session.put(org.apache.felix.gogo.jline.Shell.VAR_TERMINAL, terminal);
    }

    void attach(Terminal terminal, LineReader reader) {
        attach(terminal);
        session.put(org.apache.felix.gogo.jline.Shell.VAR_READER, reader);
        register("gogo", new Builtin(), "history");
    }

    OptionalInt exitRequest() {
        return exitRequest;
    }

    Path directory() {
        return session.currentDir();
    }

    Stream<String> bundleNames() {
        return Arrays.stream(context.getBundles()).map(bundle -> String.valueOf(bundle.getSymbolicName()));
    }

    Stream<String> commandNames() {
        return org.apache.felix.gogo.jline.Shell.getCommands(session).stream()
                .map(scoped -> scoped.substring(scoped.indexOf(':') + 1));
    }

    @Override
    public void close() {
        session.close();
    }

    private @Nullable Object exit(List<Object> arguments) {
        exitRequest = OptionalInt.of(
                arguments.isEmpty()
                        ? ExitCode.DONE
                        : Integer.parseInt(arguments.get(0).toString()));
        return null;
    }

    /** Gives each new command a function. One whose bundle has gone keeps it, and the function says that it is missing. */
    private synchronized void offer(List<String> names) {
        names.stream().filter(offered::add).forEach(name -> register("waveplan", functions.function(name), name));
    }

    private void register(String scope, Object target, String... functions) {
        // The ranking puts ours before Gogo's own of the same name.
        Map<String, Object> properties = Map.of(
                CommandProcessor.COMMAND_SCOPE,
                scope,
                CommandProcessor.COMMAND_FUNCTION,
                functions,
                Constants.SERVICE_RANKING,
                1);
        context.registerService(Object.class, target, FrameworkUtil.asDictionary(properties));
    }
}
