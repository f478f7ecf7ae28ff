package org.waveplan.problem.dynamic.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Invocation;
import org.waveplan.model.FibreMap;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.search.spectrum.ModeTable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that describe the fibres and their equipment. */
public final class PlantOptions {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "The fibre network.")
    private Path networkFile = Path.of("");

    @Option(
            names = "--slots",
            paramLabel = "S",
            required = true,
            order = 10,
            description = "The slots, or wavelengths, of a fibre.")
    private int slots;

    @Option(
            names = "--modes",
            paramLabel = "FILE",
            order = 11,
            description = "A table name,gbps,slots,reach (default: the fixed grid, where a rate counts slots).")
    private @Nullable Path modesFile;

    @Option(names = "--guard", paramLabel = "G", order = 12, description = "Slots that each channel adds (default: 0).")
    private int guard;

    @Option(names = "--duplex", order = 13, description = "A channel takes its slots in both directions.")
    private boolean duplex;

    public Plant read(Invocation call) {
        FibreMap fibres = call.inputs().network(call.resolve(networkFile)).fibres();
        Modes modes = modesFile == null
                ? Modes.fixedGrid(guard)
                : ModeTable.read(call.inputs(), call.resolve(modesFile), guard);
        return new Plant(fibres, modes, slots, duplex);
    }

    public boolean fixedGrid() {
        return modesFile == null;
    }
}
