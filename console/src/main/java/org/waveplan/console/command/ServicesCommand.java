package org.waveplan.console.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.report.TextTable;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Parameter;
import org.waveplan.engine.plugin.ParameterSheet;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Lists the installed services, or describes those of one name. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "services")
@CommandLine.Command(
        description = "Lists the solvers, evaluators, strategies, policies and formats, or one's parameters.")
public final class ServicesCommand implements PlatformCommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A service, as NAME or NAME@VERSION.")
    private @Nullable String name;

    @Override
    public int run(Call call) {
        List<Installed> all = call.services().choices();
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
            out.println("        " + parameter.description());
        }
        out.println();
    }
}
