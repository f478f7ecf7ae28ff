package org.waveplan.console.command;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Lists the commands, or explains one. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("help")
@CommandLine.Command(description = "Lists the commands, or explains one.")
public final class HelpCommand implements Command {
    @Parameters(arity = "0..1", paramLabel = "COMMAND")
    private @Nullable String command;

    @Override
    public int run(Invocation call) {
        if (command != null) {
            call.commands().syntax(command).usage(call.out(), CommandLine.Help.Ansi.OFF);
            return ExitCode.DONE;
        }
        TextTable table = new TextTable();
        for (String name : call.commands().names()) {
            String[] description =
                    call.commands().syntax(name).getCommandSpec().usageMessage().description();
            table.row("  " + name, description.length == 0 ? "" : description[0]);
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
}
