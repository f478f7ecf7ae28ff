package org.waveplan.console.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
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
import org.osgi.framework.FrameworkUtil;
import org.waveplan.console.command.Commands;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlainText;
import org.waveplan.engine.job.Job;

/** A Gogo session in which Waveplan's commands stand, in scope {@code waveplan}, beside Gogo's own. */
final class Gogo implements AutoCloseable {
    /** Gogo's bundle commands return their errors as text; success is silent or names the new bundle. */
    private static final Pattern BUNDLE_COMMAND =
            Pattern.compile("\\s*(felix:)?(install|start|stop|update|uninstall|resolve)\\s[^;|]*");

    private static final Pattern INSTALLED = Pattern.compile("\\s*(Bundle IDs?:[\\d, ]+)?\\s*");

    private final BundleContext context;
    private final GogoCommands functions;
    private final PrintWriter out = PlainText.standardOutput();
    private final PrintWriter err;
    private final CommandSession session;
    private final Set<String> offered = new HashSet<>();
    private volatile OptionalInt exitRequest = OptionalInt.empty();

    Gogo(BundleContext context, Commands commands, PrintWriter err) {
        this.context = context;
        this.functions = new GogoCommands(commands, err);
        this.err = err;
        CommandProcessor processor = context.getService(context.getServiceReference(CommandProcessor.class));
        Commands.KINDS.forEach(kind -> commands.services().watch(kind, event -> offer(commands.names())));
        offer(commands.names());
        register("waveplan", (Function) (unused, arguments) -> exit(arguments), "exit", "quit");
        register(
                "gogo",
                new Posix(processor),
                "cat",
                "cd",
                "date",
                "echo",
                "grep",
                "head",
                "ls",
                "pwd",
                "sleep",
                "sort",
                "tail",
                "wc");
        register("gogo", new Procedural(), "break", "continue", "each", "if", "not", "throw", "try", "until", "while");
        register("gogo", new Builtin(), "format", "set", "type");
        context.registerService(Converter.class, new Converters(context), null);
        context.registerService(Converter.class, new SilentJobs(), null);

        // The descriptors, because Gogo has replaced System.out with a stream that leads back into the session.
        session = processor.createSession(
                InputStream.nullInputStream(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        session.put("SCOPE", "waveplan:gogo:*");
        session.currentDir(Path.of("").toAbsolutePath());
    }

    /** Runs a statement, prints its value or its trouble, and returns its exit code. */
    int execute(String statement) {
        // The bundle commands keep a working directory of their own, which cd does not move.
        session.put("_cwd", session.currentDir().toFile());
        int ofGogo = evaluate(statement);
        int ofCommands = functions.settle();
        return ofCommands == ExitCode.DONE ? ofGogo : ofCommands;
    }

    private int evaluate(String statement) {
        try {
            Object value = session.execute(statement);
            if (value instanceof String text
                    && BUNDLE_COMMAND.matcher(statement).matches()
                    && !INSTALLED.matcher(text).matches()) {
                // The resolver's own message is a wall of filters; the plain one follows with the next scan.
                err.println("error: " + text.strip().replaceFirst("(?s): missing requirement.*", ""));
                return ExitCode.FAILED;
            }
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
        } catch (InterruptedException ctrlC) {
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
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, functions);
        context.registerService(Object.class, target, FrameworkUtil.asDictionary(properties));
    }
}
