package org.waveplan.console.shell;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.waveplan.console.command.ExitCode;
import org.waveplan.engine.plugin.Activations;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.model.BadInputException;

/** Gogo's commands that change bundles, with exit codes, symbolic names, and a limit on how long an activator may take. */
record BundleCommands(BundleContext context, Activations activations, Statuses statuses, PrintWriter err) {
    static final List<String> NAMES = List.of("install", "start", "stop", "update", "uninstall", "resolve");

    /** The commands return their errors as text; success is silent or names the new bundle. */
    private static final Pattern SUCCESS = Pattern.compile("\\s*(Bundle IDs?:[\\d, ]+)?\\s*");

    Function function(String name) {
        return (session, arguments) -> {
            int code = ExitCode.DONE;
            Object value = null;
            try {
                value = call(name, arguments, session);
                if (value instanceof String text && !SUCCESS.matcher(text).matches()) {
                    // The resolver's own message is a wall of filters; the plain one follows with the next scan.
                    err.println("error: " + text.strip().replaceFirst("(?s): missing requirement.*", ""));
                    code = ExitCode.FAILED;
                }
            } catch (BadInputException | PluginFailure trouble) {
                code = ExitCode.explain(trouble, err);
            }
            statuses.record(code);
            return code != ExitCode.DONE || String.valueOf(value).isBlank() ? null : value;
        };
    }

    private @Nullable Object call(String name, List<Object> arguments, CommandSession session) throws Exception {
        // The commands keep a working directory of their own, which cd does not move.
        session.put("_cwd", session.currentDir().toFile());
        List<Object> words = new ArrayList<>(arguments);
        List<Bundle> bundles = new ArrayList<>();
        for (int index = 0; index < words.size() && takesBundle(name, index); index++) {
            String word = String.valueOf(words.get(index));
            List<Bundle> meant = Arrays.stream(context.getBundles())
                    .filter(bundle -> word.equals(bundle.getSymbolicName()) || word.equals("" + bundle.getBundleId()))
                    .toList();
            if (!meant.isEmpty()) {
                bundles.add(meant.get(0));
                words.set(index, meant.get(0).getBundleId());
            } else if (word.matches("[A-Za-z_][\\w.-]*")) {
                throw new BadInputException("there is no bundle '" + word + "'; 'lb -s' lists them");
            }
        }
        Object original = context.getService(context.getServiceReferences(
                        (String) null, "(&(osgi.command.scope=felix)(osgi.command.function=lb))")[0]);
        Callable<@Nullable Object> work = () -> {
            Object answer = Reflective.invoke(session, original, name, words);
            if (bundles.size() == 1 && Activations.lostRace(String.valueOf(answer))) {
                Activations.start(bundles.get(0));
                return null;
            }
            return answer;
        };
        try {
            return bundles.isEmpty() ? work.call() : activations.change(bundles.get(0), name, work);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof Exception cause ? cause : failed;
        }
    }

    /** Says whether a command's word at some place names a bundle, and not a file. */
    static boolean takesBundle(String command, int index) {
        return switch (command) {
            case "start", "stop", "uninstall", "resolve", "refresh", "headers" -> true;
            case "update" -> index == 0;
            default -> false;
        };
    }
}
