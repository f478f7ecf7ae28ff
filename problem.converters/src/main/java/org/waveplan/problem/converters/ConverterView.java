package org.waveplan.problem.converters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.Curves.Style;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** A placement of wavelength converters. */
record ConverterView(ConverterProblem problem, Placement design, double blocking, Optional<SimulatedBlocking> simulated)
        implements View {
    private static final int PAIRS_IN_CHART = 12;
    private static final int PAIRS_IN_TABLE = 2000;
    private static final int POINTS_ON_CURVE = 24;

    private record Site(int node, double blockingWithout) {}

    private record Pair(int source, int target, double blocking, double unconverted) {}

    static ConverterView of(Result<ConverterProblem, Placement> result) {
        return new ConverterView(result.problem(), result.design(), result.objective(), SimulatedBlocking.of(result));
    }

    @Override
    public Optional<String> name() {
        return Optional.of(Words.count(problem.count(), "converter"));
    }

    @Override
    public String title() {
        return "Converter placement";
    }

    @Override
    public String objectiveName() {
        return "blocking probability";
    }

    @Override
    public String instance() {
        return Words.count(problem.count(), "converter") + " among " + Words.count(nodes().size(), "node") + ", "
                + Words.count(problem.wavelengths(), "wavelength") + ", "
                + Words.number(problem.traffic().total()) + " Erlangs offered";
    }

    @Override
    public Object instanceKey() {
        return List.of(callsKey(), problem.count());
    }

    /** Returns a value that is equal for problems that differ only in their converters. */
    Object callsKey() {
        return List.of(problem.network(), problem.traffic(), problem.wavelengths());
    }

    @Override
    public String verdict() {
        return "With " + Words.count(design.count(), "converter") + ", the formula says that "
                + Words.percent(blocking) + " of calls are blocked" + against(problem.objective(Placement.of())) + ". "
                + simulated
                        .map(calls -> "In a simulation it was " + Words.percent(calls.placed())
                                + against(calls.unconverted()) + ".")
                        .orElse("Real blocking can be far from that; the command simulate measures it.");
    }

    private String against(double unconverted) {
        return design.count() == 0 ? "" : ", against " + Words.percent(unconverted) + " with none";
    }

    @Override
    public String proof() {
        return "It is proven that no placement does better by the formula.";
    }

    @Override
    public String rival() {
        return "placement";
    }

    @Override
    public void show(Sheet sheet) {
        double none = problem.objective(Placement.of());
        double possible = none - blockingWithAll();
        if (possible > 1e-9 * none) {
            sheet.tile(
                    "Gain",
                    Words.percent((none - blocking) / possible),
                    "of that from converters everywhere, by the formula");
        }
        simulated.ifPresent(calls -> sheet.tile(
                "Simulated",
                Words.percent(calls.placed()),
                "of calls blocked, give or take " + Words.percent(calls.margin())));
        showMap("Chosen sites", sheet);
        List<Site> sites = sitesByWorth();
        sheet.picture(
                "Blocking against the number of converters",
                "As the chosen sites are equipped, most useful first. Fewer converters may do better elsewhere.",
                buildUp(sites));
        if (!sites.isEmpty()) {
            DataTable table = new DataTable()
                    .text("Site", "Converter")
                    .numbers("Blocking without it")
                    .shares("Rise");
            sites.forEach(site -> table.row(
                    nodes().name(site.node()),
                    state(site.node()),
                    site.blockingWithout(),
                    site.blockingWithout() / blocking - 1));
            sheet.table("Sites", "What the network would lose if one converter were left out.", table);
        }
        showPairs(sheet);
    }

    /** Draws the blocking that no placement goes below, across a curve. */
    void addFloor(Curves curve, int fromCount, int toCount) {
        double floor = blockingWithAll();
        for (int count : List.of(fromCount, toCount)) {
            curve.add("a converter at every node", Style.GUIDE, count, floor);
        }
    }

    String siteNames() {
        return IntStream.of(design.toArray()).mapToObj(nodes()::name).collect(Collectors.joining(", "));
    }

    void showMap(String title, Sheet sheet) {
        Graph map = new Graph(nodes(), "load per wavelength", false);
        for (Link link : problem.network().links()) {
            map.link(link.from(), link.to(), problem.linkLoad(link.from(), link.to()));
        }
        IntStream.of(design.toArray()).forEach(node -> map.mark(node, state(node)));
        sheet.picture(title, "Each link shows the load per wavelength of its busier direction.", map);
    }

    private String state(int node) {
        return problem.fixed().contains(node) ? "already equipped" : "new converter";
    }

    private List<Site> sitesByWorth() {
        return IntStream.of(design.toArray())
                .mapToObj(node -> new Site(
                        node, blockingWith(IntStream.of(design.toArray()).filter(other -> other != node))))
                .sorted(Comparator.comparingDouble(Site::blockingWithout).reversed())
                .toList();
    }

    private Curves buildUp(List<Site> sites) {
        Curves curve = new Curves("converters", "blocking probability");
        IntStream.rangeClosed(0, POINTS_ON_CURVE)
                .map(point -> point * sites.size() / POINTS_ON_CURVE)
                .distinct()
                .forEach(count -> curve.add(
                        "chosen sites",
                        Style.LINE,
                        count,
                        blockingWith(sites.stream().limit(count).mapToInt(Site::node))));
        addFloor(curve, 0, Math.max(1, sites.size()));
        return curve;
    }

    private void showPairs(Sheet sheet) {
        List<Pair> pairs = new ArrayList<>();
        for (int target = 0; target < nodes().size(); target++) {
            double[] converted = problem.blockingTo(target, design);
            double[] unconverted = problem.blockingTo(target, Placement.of());
            for (int source = 0; source < nodes().size(); source++) {
                if (problem.traffic().volume(source, target) > 0) {
                    pairs.add(new Pair(source, target, converted[source], unconverted[source]));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::blocking).reversed());
        Bars bars = new Bars("pairs", "blocking probability").rule("all calls", blocking);
        pairs.stream()
                .limit(PAIRS_IN_CHART)
                .forEach(pair -> bars.bar(Words.pair(nodes(), pair.source(), pair.target()), pair.blocking()));
        DataTable table =
                new DataTable().text("From", "To").numbers("Erlangs", "Hops", "Blocking", "With no converter");
        pairs.stream()
                .limit(PAIRS_IN_TABLE)
                .forEach(pair -> table.row(
                        nodes().name(pair.source()),
                        nodes().name(pair.target()),
                        problem.traffic().volume(pair.source(), pair.target()),
                        problem.routes().path(pair.source(), pair.target()).size() - 1,
                        pair.blocking(),
                        pair.unconverted()));
        sheet.picture("Worst pairs", "The pairs whose calls are blocked most often.", bars);
        String caption = pairs.size() > PAIRS_IN_TABLE
                ? "The " + Words.number(PAIRS_IN_TABLE) + " worst of " + Words.count(pairs.size(), "pair") + "."
                : "Every pair that offers calls.";
        sheet.table("Pairs", caption, table);
    }

    private double blockingWithAll() {
        return blockingWith(IntStream.range(0, nodes().size()));
    }

    private double blockingWith(IntStream sites) {
        return problem.objective(Placement.of(sites.toArray()));
    }

    private Nodes nodes() {
        return problem.network().nodes();
    }
}
