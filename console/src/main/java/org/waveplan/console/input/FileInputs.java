package org.waveplan.console.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Rows;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.LabelledTraffic;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Table;
import org.waveplan.api.input.Volumes;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.backbone.OxcPair;

/** Reads the files of one command as it needs them, and on the same nodes. */
public final class FileInputs implements Inputs {
    private final FileReading reading;

    /** The names of the nodes that a network file also knows by an id, as GNPy does by that of a transceiver. */
    private final Map<String, String> namesById = new HashMap<>();

    /** Takes the formats by name, the preferred one first. */
    public FileInputs(Map<String, Format> formats, ResultFiles results, ReadOptions options, Consumer<String> notes) {
        reading = new FileReading(formats, results, options, notes);
    }

    /** Notes each reading option that no file has used. Call it once the command has read all its files. */
    public void noteUnusedOptions() {
        reading.noteUnusedOptions();
    }

    @Override
    public Traffic traffic(Path path) {
        InputFile file = withDemands(path, false);
        return toTraffic(file, file.volumes());
    }

    @Override
    public Traffic traffic(Path path, Nodes onto) {
        InputFile file = withDemands(path, false);
        return toTraffic(file, volumesOn(file, onto));
    }

    @Override
    public List<LabelledTraffic> matrices(List<Path> paths) {
        List<InputFile> files = paths.stream().map(this::withSeries).toList();
        return matricesOn(files, Series.nodesOf(files));
    }

    @Override
    public List<LabelledTraffic> matrices(List<Path> paths, Nodes onto) {
        return matricesOn(paths.stream().map(this::withSeries).toList(), onto);
    }

    private InputFile withSeries(Path path) {
        InputFile file = requireDemands(reading.read(path, Need.DEMANDS, false, List.of(), true), List.of());
        return reading.isGiven("matrix") ? oneMatrix(file) : file;
    }

    private List<LabelledTraffic> matricesOn(List<InputFile> files, Nodes nodes) {
        Series.requireWithinLimit(files, nodes);
        List<LabelledTraffic> matrices = new ArrayList<>();
        for (InputFile file : files) {
            String name = String.valueOf(Path.of(file.name()).getFileName());
            int[] indexes = NodeMatching.indexes(file, nodes, namesById);
            List<String> labels = file.contents().matrixLabels();
            int repeats = 0;
            for (int index = 0; index < Math.max(1, labels.size()); index++) {
                Contents one =
                        labels.isEmpty() ? file.contents() : file.contents().matrix(index);
                String label = labels.isEmpty() ? name : (files.size() > 1 ? name + ": " : "") + labels.get(index);
                DemandList volumes = DemandList.of(one, file.name(), nodes, indexes);
                matrices.add(new LabelledTraffic(label, volumes.toTraffic()));
                repeats += volumes.repeats();
            }
            file.noteDiagonal(indexes);
            noteRepeats(file, repeats);
        }
        return matrices;
    }

    /** Reads whatever a file holds. A series stays whole unless {@code --matrix} picks from it. */
    public InputFile anything(Path path) {
        boolean picked = reading.isGiven("matrix");
        InputFile file = reading.read(path, Need.ANYTHING, false, List.of(), picked);
        return picked ? oneMatrix(file) : file;
    }

    /** Returns the matrix that {@code --matrix} picks, or the file as it is if it is no series. */
    public InputFile oneMatrix(InputFile file) {
        if (file.contents().matrixLabels().isEmpty()) {
            return file;
        }
        return file.with(file.contents().matrix(Series.chosen(file, reading.option("matrix"))));
    }

    @Override
    public Volumes demands(Path path) {
        return withDemands(path, true).volumes();
    }

    @Override
    public Volumes demands(Path path, Nodes onto) {
        return demands(path, onto, List.of());
    }

    @Override
    public Volumes demands(Path path, Nodes onto, List<String> columns) {
        return volumesOn(withDemands(path, true, columns), onto);
    }

    @Override
    public Volumes demands(Traffic traffic) {
        return DemandList.of(traffic);
    }

    @Override
    public Table table(Path path, List<String> required, List<String> optional) {
        List<String> columns =
                Stream.concat(required.stream(), optional.stream()).toList();
        InputFile file = reading.read(path, Need.TABLE, false, columns, false);
        String remedy = "; give a table with the headings " + String.join(",", required);
        Rows rows = file.contents()
                .rows()
                .orElseThrow(() -> file.refusal("read as " + file.format() + ", it is no plain table" + remedy));
        List<String> missing =
                required.stream().filter(name -> rows.column(name) < 0).toList();
        if (!missing.isEmpty()) {
            throw file.refusal("it has no column " + String.join(" or ", missing) + " among "
                    + Wording.some(rows.headings()) + remedy);
        }
        file.noteColumnsBesides(columns);
        return new FileTable(file.name(), Optional.of(rows), rows.size(), row -> row);
    }

    @Override
    public NetworkFile network(Path path) {
        InputFile file = withEdges(path, Need.NETWORK);
        Nodes nodes = file.contents().nodes();
        for (int node = 0; node < nodes.size(); node++) {
            for (String id : file.contents().nodeIds(node).values()) {
                namesById.put(id, nodes.name(node));
            }
        }
        return network(file);
    }

    /** Returns a file that has been read as a network, whether it has links or not. */
    public FileNetwork network(InputFile file) {
        return new FileNetwork(
                file,
                () -> reading.option("positions"),
                () -> oneMatrix(requireDemands(file, List.of())).volumes());
    }

    @Override
    public List<Link> links(Path path, Nodes onto) {
        InputFile file = withEdges(path, Need.LINKS);
        return file.links(NodeMatching.indexes(file, onto, namesById));
    }

    @Override
    public List<OxcPair> homes(Path path, Nodes routers) {
        InputFile file = reading.read(path, Need.HOMES);
        int[] indexes = NodeMatching.indexes(file, routers, namesById);
        OxcPair[] homes = new OxcPair[routers.size()];
        for (int node = 0; node < indexes.length; node++) {
            homes[indexes[node]] = file.contents().homes(node).orElse(null);
        }
        List<String> homeless = IntStream.range(0, homes.length)
                .filter(router -> homes[router] == null)
                .mapToObj(routers::name)
                .toList();
        if (!homeless.isEmpty()) {
            throw file.refusal("it gives no homes for " + Wording.some(homeless)
                    + "; each router needs a row with its name and the numbers of two OXCs");
        }
        return new ArrayList<>(Arrays.asList(homes));
    }

    @Override
    public boolean isResult(Path path) {
        return reading.isResult(path);
    }

    private DemandList volumesOn(InputFile file, Nodes onto) {
        return file.volumes(onto, NodeMatching.indexes(file, onto, namesById));
    }

    private static Traffic toTraffic(InputFile file, DemandList volumes) {
        Traffic traffic = volumes.toTraffic();
        noteRepeats(file, volumes.repeats());
        return traffic;
    }

    private static void noteRepeats(InputFile file, int repeats) {
        if (repeats > 0) {
            file.note("added up the volumes of repeated pairs, in " + Wording.count(repeats, "demand"));
        }
    }

    private InputFile withDemands(Path path, boolean lightpaths) {
        return withDemands(path, lightpaths, List.of());
    }

    private InputFile withDemands(Path path, boolean lightpaths, List<String> columns) {
        return oneMatrix(requireDemands(
                reading.read(path, Need.DEMANDS, lightpaths, columns, reading.isGiven("matrix")), columns));
    }

    private static InputFile requireDemands(InputFile file, List<String> columns) {
        file.noteColumnsBesides(columns);
        if (file.contents().demandCount() == 0 && !file.contents().edges().isEmpty()) {
            throw file.refusal("it holds a network but no demands; give a traffic matrix or a demand list");
        }
        return file;
    }

    private InputFile withEdges(Path path, Need need) {
        InputFile file = reading.read(path, need);
        if (file.contents().edges().isEmpty()) {
            throw file.refusal("it holds " + (file.contents().demandCount() > 0 ? "demands but " : "")
                    + "no links; give a network, such as an edge list or a graph file");
        }
        return file;
    }
}
