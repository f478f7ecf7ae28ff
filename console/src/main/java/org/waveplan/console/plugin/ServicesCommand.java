package org.waveplan.console.plugin;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.command.TextTable;
import org.waveplan.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Lists the installed services, or describes those of one name. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("services")
@CommandLine.Command(description = "Lists the solvers, evaluators, RWA strategies and formats, or one's parameters.")
public final class ServicesCommand implements Command {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A service, as NAME or NAME@VERSION.")
    private @Nullable String name;

    @Override
    public int run(Invocation call) {
        List<Installed> all = Arrays.stream(Kind.values())
                .flatMap(kind -> call.services().all(kind).stream())
                .toList();
        String selector = name;
        if (selector == null) {
            list(all, call.out());
            return ExitCode.DONE;
        }
        List<Installed> named = all.stream()
                .filter(service -> Services.selects(selector, service))
                .toList();
        if (named.isEmpty()) {
            throw new BadInputException("there is no service '" + selector + "'; installed: "
                    + all.stream().map(Installed::name).distinct().sorted().collect(Collectors.joining(", ")));
        }
        named.forEach(service -> describe(service, call.services().parameters(service), call.out()));
        return ExitCode.DONE;
    }

    private static void list(List<Installed> all, PrintWriter out) {
        TextTable table = new TextTable().row("KIND", "PROBLEM", "NAME", "VERSION", "BUNDLE");
        for (Installed service : all) {
            table.row(service.noun(), service.problem(), service.name(), service.version(), service.bundle());
        }
        table.print(out);
    }

    private static void describe(Installed service, ParameterSheet sheet, PrintWriter out) {
        out.println((service.problem().isEmpty() ? "" : service.problem() + " ") + service);
        out.println("  " + service.property("description"));
        if (!service.property("evaluator").isEmpty()) {
            out.println("  Default evaluator: " + service.property("evaluator"));
        }
        if (!sheet.parameters().isEmpty()) {
            out.println("  Parameters, for --set KEY=VALUE or config/" + sheet.configFile() + ":");
        }
        Map<String, Object> defaults = sheet.values(Map.of());
        for (Parameter parameter : sheet.parameters()) {
            out.println("    " + parameter.key() + " = " + parameter.show(defaults.getOrDefault(parameter.key(), ""))
                    + "  (" + parameter.range() + ")");
            out.println("        " + Objects.toString(parameter.definition().getDescription(), ""));
        }
        out.println();
    }
}
