package org.waveplan.problem.backbone;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.Volumes;
import org.waveplan.api.problem.Request;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Poses a backbone problem, with lightpaths from a file or drawn at random. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "backbone")
@CommandLine.Command(description = "Designs a core with the fewest cross-connects (OXCs) for the routers' lightpaths.")
public final class BackboneCommand implements ProblemCommand {
    @Parameters(arity = "0..1", paramLabel = "DEMANDS", description = "The lightpaths between routers.")
    private @Nullable Path demands;

    @Option(names = "--rate", paramLabel = "X", description = "The volume in DEMANDS that one lightpath carries.")
    private @Nullable Double rate;

    @Option(names = "--bidirectional", description = "Adds the reverse of each demand in DEMANDS.")
    private boolean bidirectional;

    @Option(names = "--routers", paramLabel = "N", description = "Draw lightpaths between N routers.")
    private @Nullable Integer routers;

    @Option(names = "--transceivers", paramLabel = "D", description = "Draw D lightpaths out of and into each router.")
    private @Nullable Integer transceivers;

    @Option(names = "--demand-seed", paramLabel = "N", description = "The seed of the draw. Default: that of --seed.")
    private @Nullable Long demandSeed;

    @Option(names = "--wavelengths", required = true, paramLabel = "W", description = "Wavelengths on each fibre.")
    private int wavelengths;

    @Option(names = "--ports", required = true, paramLabel = "P", description = "Ports on each OXC.")
    private int ports;

    @Option(
            names = "--connectivity",
            paramLabel = "SHARE",
            description = "The largest share of all pairs of OXCs that may be linked. Default: 0.4.")
    private double connectivity = 0.4;

    @Option(
            names = "--access",
            paramLabel = "either|alternate",
            description = "Whether a lightpath may use either home of a router (default), or they take turns.")
    private Access access = Access.EITHER;

    @Option(
            names = "--homes",
            paramLabel = "FILE",
            description = "Rows of a router and its two OXCs, numbered from 0. Default: round robin.")
    private @Nullable Path homes;

    @Option(names = "--oxcs", paramLabel = "M", description = "Use exactly M OXCs, and as few wavelengths as possible.")
    private @Nullable Integer oxcs;

    private record Lightpaths(Nodes routers, List<Demand> demands) {}

    @Override
    public List<BackboneTask> tasks(Invocation call, Request request) {
        Lightpaths wanted = demands == null ? drawn(request) : read(demands, call);
        return List.of(new BackboneTask(new BackboneProblem(
                wanted.routers(),
                wanted.demands(),
                wavelengths,
                ports,
                connectivity,
                access,
                homes == null ? List.of() : call.inputs().homes(call.resolve(homes), wanted.routers()),
                oxcs == null ? OptionalInt.empty() : OptionalInt.of(oxcs))));
    }

    private Lightpaths read(Path file, Invocation call) {
        if (routers != null || transceivers != null || demandSeed != null) {
            throw new BadInputException("the lightpaths come from " + file
                    + ", so none are drawn; leave out the file, or --routers, --transceivers and --demand-seed");
        }
        Volumes volumes = call.inputs().demands(call.resolve(file)).directed(bidirectional, call::note);
        return new Lightpaths(
                volumes.nodes(), volumes.lightpaths(rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate)));
    }

    private Lightpaths drawn(Request request) {
        if (routers == null || transceivers == null) {
            throw new BadInputException("give a file of demands, or both --routers and --transceivers to draw them");
        }
        if (rate != null || bidirectional) {
            throw new BadInputException("--rate and --bidirectional apply to a file of demands; leave them out");
        }
        List<Demand> drawn =
                RandomLightpaths.draw(routers, transceivers, demandSeed == null ? request.seed() : demandSeed);
        return new Lightpaths(Nodes.numbered(routers), drawn);
    }
}
