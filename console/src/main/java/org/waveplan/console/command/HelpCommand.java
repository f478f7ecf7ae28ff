package org.waveplan.console.command;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.report.TextTable;
import org.waveplan.engine.plugin.PluginFailure;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Lists the commands, or explains one. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "help")
@CommandLine.Command(description = "Lists the commands, or explains one.")
public final class HelpCommand implements PlatformCommand {
    @Parameters(arity = "0..1", paramLabel = "COMMAND")
    private @Nullable String command;

    @Override
    public int run(Call call) {
        if (command != null) {
            explain(command.replaceFirst("^(waveplan|gogo|felix):", ""), call);
            return ExitCode.DONE;
        }
        TextTable table = new TextTable();
        for (String name : call.commands().names()) {
            table.row("  " + name, description(name, call));
        }
        call.out().println("Waveplan designs optical WDM networks. 'help COMMAND' explains each command.\n");
        table.print(call.out());
        call.out().println();
        call.out()
                .println(
                        call.inShell()
                                ? "Bundles: lb, install, start, stop, update, uninstall. 'felix:help' lists Gogo's other"
                                        + " commands. 'exit' or Ctrl-D leaves."
                                : "Without a command, waveplan opens its shell.");
        return ExitCode.DONE;
    }

    private static void explain(String name, Call call) {
        ShellCommands.help(name)
                .filter(text -> !call.commands().names().contains(name))
                .ifPresentOrElse(
                        call.out()::println,
                        () -> call.commands().syntax(name).usage(call.out(), CommandLine.Help.Ansi.OFF));
    }

    /** One faulty command must not take the list with it. */
    private static String description(String name, Call call) {
        try {
            String[] lines =
                    call.commands().syntax(name).getCommandSpec().usageMessage().description();
            return lines.length == 0 ? "" : lines[0];
        } catch (PluginFailure faulty) {
            return String.valueOf(faulty.getMessage());
        }
    }
}
