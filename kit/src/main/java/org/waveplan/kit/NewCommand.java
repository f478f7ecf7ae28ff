package org.waveplan.kit;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.report.Words;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Starts a plug-in project from one of the distribution's examples. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "new")
@CommandLine.Command(description = "Writes a plug-in project that builds, passes its test and runs.")
public final class NewCommand implements Command {
    @Parameters(index = "0", paramLabel = "KIND", description = "solver, evaluator, rwa, policy or problem.")
    private String kind;

    @Parameters(index = "1", paramLabel = "NAME", description = "The new folder, and the name that users will choose.")
    private Path folder;

    @Override
    public int run(Invocation call) throws IOException {
        Path root = Path.of(System.getProperty("waveplan.root", ""));
        Template template = Template.of(root, kind);
        Path project = call.resolve(folder);
        String name = template.writeTo(project);
        call.out().println("Wrote " + folder + ". To build, test and install it:\n");
        call.out().println("  mvn -q -f " + quoted(folder) + " package");
        Path plugins = Path.of(System.getProperty("waveplan.home", ""), "plugins");
        call.out().println("  mkdir -p " + quoted(plugins));
        call.out().println("  cp " + quoted(folder.resolve("target").resolve(name + ".jar")) + " " + quoted(plugins));
        call.out().println("\nThe Javadoc is in " + root.resolve("kit/javadoc/index.html"));
        return 0;
    }

    private static String quoted(Path path) {
        return Words.shellWord(path.toString());
    }
}
