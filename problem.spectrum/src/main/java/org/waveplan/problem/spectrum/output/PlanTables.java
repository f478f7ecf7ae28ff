package org.waveplan.problem.spectrum.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.waveplan.api.problem.Export;
import org.waveplan.api.report.DataTable;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;

/** The tables of a plan, which are the same in the report and as CSV. */
public final class PlanTables {
    /** What the cut of one cable does: {@code hit} Gb/s lose their working channel, and {@code lost} have no backup. */
    record Cut(int fibre, int demandsHit, double hit, int demandsLost, double lost) {}

    /** A live channel, and where it is now unless it was dropped. */
    record Change(PlannedChannel before, Optional<PlannedChannel> after) {}

    private record Site(int node, String mode) {}

    final SpectrumProblem problem;
    final List<PlannedChannel> channels;
    final List<FibreUse> uses;
    private final SpectrumPlan plan;
    private final Deployment deployment;
    private final FibreMap map;
    private final Nodes nodes;

    public PlanTables(SpectrumProblem problem, SpectrumPlan plan, Deployment deployment) {
        this.problem = problem;
        this.plan = plan;
        this.deployment = deployment;
        map = problem.map();
        nodes = map.network().nodes();
        channels = PlannedChannel.of(problem, plan);
        uses = FibreUse.of(problem, channels);
    }

    public void addTo(Export export) {
        export.edgeFigure("slots", fibre -> uses.get(fibre).taken());
        export.table("channels", () -> channelTable(channels.size()));
        export.table("fibres", this::fibreTable);
        export.table("spectrum", this::blockTable);
        export.table("transceivers", this::transceiverTable);
        export.table("cuts", this::cutTable);
        export.table("changes", this::changeTable);
        export.table("blocked", this::blockedTable);
        export.prefer("channels");
    }

    DataTable channelTable(int most) {
        DataTable table = new DataTable()
                .text("demand", "source", "target")
                .numbers("gbps")
                .text("role", "protection", "route")
                .numbers("km")
                .text("mode")
                .numbers("carriers", "margin km", "first slot", "slots")
                .text("centre THz")
                .numbers("width GHz", "N", "M");
        for (PlannedChannel each : channels.subList(0, Math.min(most, channels.size()))) {
            Request request = each.request();
            int first = each.channel().first();
            table.row(
                    PlannedChannel.label(problem, each.demand()),
                    nodes.name(request.source()),
                    nodes.name(request.target()),
                    request.rate(),
                    each.role(),
                    request.protection().name().toLowerCase(Locale.ROOT),
                    each.route(),
                    toMetres(each.km()),
                    each.modeName(),
                    each.carriers(),
                    toMetres(problem.reach(request, each.channel().mode()) - each.km()),
                    first,
                    each.width(),
                    String.format(Locale.ROOT, "%.5f", deployment.centreThz(first, each.width())),
                    each.width() * Deployment.GHZ_PER_SLOT,
                    deployment.centreNumber(first, each.width()),
                    each.width());
        }
        return table;
    }

    private static double toMetres(double km) {
        return Math.rint(km * 1000) / 1000 + 0.0;
    }

    DataTable fibreTable() {
        DataTable table = new DataTable()
                .text("source", "target")
                .numbers("km", "working slots", "backup slots", "occupied slots", "top");
        for (FibreUse use : FibreUse.fullestFirst(uses)) {
            table.row(
                    from(use.fibre()),
                    to(use.fibre()),
                    toMetres(map.length(use.fibre()).orElse(Double.NaN)),
                    use.working().cardinality(),
                    use.backup().cardinality(),
                    use.occupied().cardinality(),
                    use.top());
        }
        return table;
    }

    /** Every block of every fibre, which {@code --occupied} reads as it is. */
    private DataTable blockTable() {
        record Row(int fibre, int first, int count, String demand, String role) {}
        List<Row> rows = new ArrayList<>();
        problem.occupied().forEach(it -> rows.add(new Row(it.link(), it.first(), it.count(), "", "occupied")));
        for (PlannedChannel each : channels) {
            String demand = PlannedChannel.label(problem, each.demand());
            each.fibres()
                    .forEach(fibre ->
                            rows.add(new Row(fibre, each.channel().first(), each.width(), demand, each.role())));
        }
        rows.sort(Comparator.comparingInt(Row::fibre).thenComparingInt(Row::first));
        Map<Link, Integer> seen = new HashMap<>();
        int[] ordinals = map.network().links().stream()
                .mapToInt(link -> seen.merge(link, 1, Integer::sum))
                .toArray();
        DataTable table = new DataTable()
                .text("source", "target")
                .numbers("fibre", "first", "count")
                .text("demand", "role");
        rows.forEach(row -> table.row(
                from(row.fibre()),
                to(row.fibre()),
                ordinals[row.fibre()],
                row.first(),
                row.count(),
                row.demand(),
                row.role()));
        return table;
    }

    /** A transceiver sends one carrier and receives one, so a site needs as many as the larger of the two counts. */
    private Map<Site, long[]> transceivers() {
        Map<Site, long[]> sent =
                new TreeMap<>(Comparator.comparingInt(Site::node).thenComparing(Site::mode));
        for (PlannedChannel each : channels) {
            for (int end = 0; end < 2; end++) {
                int node = end == 0 ? each.request().source() : each.request().target();
                long[] counts = sent.computeIfAbsent(new Site(node, each.modeName()), unused -> new long[4]);
                int role = each.isBackup() ? 2 : 0;
                counts[role + end] += each.carriers();
                counts[role + 1 - end] += problem.duplex() ? each.carriers() : 0;
            }
        }
        sent.replaceAll((site, counts) -> new long[] {Math.max(counts[0], counts[1]), Math.max(counts[2], counts[3])});
        return sent;
    }

    /** Returns the transceivers of the working channels, or of the backups. */
    long transceiverCount(boolean backups) {
        return transceivers().values().stream()
                .mapToLong(counts -> counts[backups ? 1 : 0])
                .sum();
    }

    DataTable transceiverTable() {
        DataTable table = new DataTable().text("site", "mode").numbers("working", "backup");
        transceivers().forEach((site, counts) -> table.row(nodes.name(site.node()), site.mode(), counts[0], counts[1]));
        return table;
    }

    /** Returns the cut of each cable, the worst first. */
    List<Cut> cuts() {
        Cut[] cuts = new Cut[map.cableCount()];
        for (int fibre = map.fibreCount() - 1; fibre >= 0; fibre--) {
            cuts[map.cable(fibre)] = new Cut(fibre, 0, 0, 0, 0);
        }
        for (PlannedChannel each : channels) {
            double rate = each.request().rate();
            int lost = each.request().isProtected() ? 0 : 1;
            for (int hop = 0; !each.isBackup() && hop < each.channel().hops(); hop++) {
                Cut cut = cuts[map.cable(each.channel().link(hop))];
                cuts[map.cable(cut.fibre())] = new Cut(
                        cut.fibre(),
                        cut.demandsHit() + 1,
                        cut.hit() + rate,
                        cut.demandsLost() + lost,
                        cut.lost() + lost * rate);
            }
        }
        return Arrays.stream(cuts)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble((Cut cut) -> -cut.lost()).thenComparingDouble(cut -> -cut.hit()))
                .toList();
    }

    DataTable cutTable() {
        DataTable table = new DataTable()
                .text("source", "target")
                .numbers("demands hit", "gbps hit", "gbps restored", "demands lost", "gbps lost");
        cuts().forEach(cut -> table.row(
                from(cut.fibre()),
                to(cut.fibre()),
                cut.demandsHit(),
                cut.hit(),
                cut.hit() - cut.lost(),
                cut.demandsLost(),
                cut.lost()));
        return table;
    }

    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (PlannedChannel before :
                problem.live().map(live -> PlannedChannel.of(problem, live)).orElse(List.of())) {
            Optional<Channel> now = before.isBackup() ? plan.backup(before.demand()) : plan.working(before.demand());
            if (!now.equals(Optional.of(before.channel()))) {
                changes.add(new Change(
                        before, now.map(it -> new PlannedChannel(problem, before.demand(), before.isBackup(), it))));
            }
        }
        return changes;
    }

    DataTable changeTable() {
        DataTable table = new DataTable()
                .text("demand", "role", "old route")
                .numbers("old first slot")
                .text("new route")
                .numbers("new first slot");
        changes()
                .forEach(change -> table.row(
                        PlannedChannel.label(problem, change.before().demand()),
                        change.before().role(),
                        change.before().route(),
                        change.before().channel().first(),
                        change.after().map(PlannedChannel::route).orElse("(dropped)"),
                        change.after().map(it -> (double) it.channel().first()).orElse(Double.NaN)));
        return table;
    }

    int[] blocked() {
        return IntStream.range(0, problem.demands().size())
                .filter(demand -> plan.working(demand).isEmpty())
                .toArray();
    }

    DataTable blockedTable() {
        DataTable table = new DataTable().text("demand", "source", "target").numbers("gbps");
        for (int demand : blocked()) {
            Request request = problem.demands().get(demand);
            table.row(
                    PlannedChannel.label(problem, demand),
                    nodes.name(request.source()),
                    nodes.name(request.target()),
                    request.rate());
        }
        return table;
    }

    int top() {
        return uses.stream().mapToInt(FibreUse::top).max().orElse(0);
    }

    String from(int fibre) {
        return nodes.name(map.network().links().get(fibre).from());
    }

    String to(int fibre) {
        return nodes.name(map.network().links().get(fibre).to());
    }
}
