package org.waveplan.io.planning;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Rows;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Limits;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Words;

/** GNPy's path requests as demands in Gb/s. What else a request says becomes further columns. */
final class GnpyRequests implements Rows {
    private static final double GIGA = 1e9;
    private static final String BIDIRECTIONAL = "bidirectional";

    private record Column(String heading, Function<Tree, String> cell) {}

    private final List<Tree> requests;
    private final List<Column> columns;

    private GnpyRequests(List<Tree> requests, Map<String, Set<String>> disjoint, boolean withDirection) {
        this.requests = requests;
        columns = Stream.of(
                        new Column("id", GnpyRequests::id),
                        new Column("trx_type", request -> bandwidth(request).firstText("trx_type")),
                        new Column("trx_mode", request -> bandwidth(request).firstText("trx_mode")),
                        new Column("spacing", GnpyRequests::spacingInGigahertz),
                        new Column(
                                BIDIRECTIONAL,
                                request -> !withDirection ? "" : isBidirectional(request) ? "yes" : "no"),
                        new Column(
                                "disjoint", request -> String.join(" ", disjoint.getOrDefault(id(request), Set.of()))))
                .filter(column -> requests.stream()
                        .anyMatch(request -> !column.cell().apply(request).isEmpty()))
                .toList();
    }

    /** A bidirectional request is a demand each way. */
    static Contents read(Tree services, Source source) {
        List<Tree> requests = services.child("path-request").children();
        Contents.Builder contents = new Contents.Builder(source::note);
        contents.rows(new GnpyRequests(
                requests, disjunctions(services), source.columns().contains(BIDIRECTIONAL)));
        Map<String, Integer> nodes = new HashMap<>();
        Function<String, Integer> newNode = uid -> {
            int node = contents.addNode(uid.replaceFirst("^trx[ _-]", ""));
            contents.identify(node, GnpyFormat.TRANSCEIVER, uid);
            return node;
        };
        for (int row = 0; row < requests.size(); row++) {
            Tree request = requests.get(row);
            int from = nodes.computeIfAbsent(request.required("source").text(), newNode);
            int to = nodes.computeIfAbsent(request.required("destination").text(), newNode);
            contents.addDemand(from, to, gigabits(request), row);
            if (isBidirectional(request)) {
                contents.addReverse();
            }
        }
        source.note("read " + Words.count(requests.size(), "path request") + " as demands in Gb/s");
        note(source, requests.stream().filter(GnpyRequests::isBidirectional), "took %s marked bidirectional both ways");
        note(
                source,
                requests.stream().filter(request -> Double.isNaN(gigabits(request))),
                "no path_bandwidth in %s, so each asks for 1");
        note(
                source,
                requests.stream().filter(GnpyRequests::isPinned),
                "left out the routes and slots that are set in %s");
        return contents.build();
    }

    private static void note(Source source, Stream<Tree> requests, String message) {
        long count = requests.count();
        if (count > 0) {
            source.note(message.replace("%s", Words.count(count, "request")));
        }
    }

    /** Returns, for each request's id, those of the requests whose routes it must avoid. */
    private static Map<String, Set<String>> disjunctions(Tree services) {
        Map<String, Set<String>> disjoint = new HashMap<>();
        long pairs = 0;
        for (Tree group : services.child("synchronization").children()) {
            List<String> ids = group.child("svec").child("request-id-number").children().stream()
                    .map(Tree::text)
                    .toList();
            pairs += (long) ids.size() * ids.size();
            Limits.ITEMS.check(pairs);
            for (String id : ids) {
                Set<String> others = disjoint.computeIfAbsent(id, unused -> new LinkedHashSet<>());
                others.addAll(ids);
                others.remove(id);
            }
        }
        return disjoint;
    }

    private static String id(Tree request) {
        return request.firstText("request-id");
    }

    private static Tree bandwidth(Tree request) {
        return request.child("path-constraints").child("te-bandwidth");
    }

    private static boolean isBidirectional(Tree request) {
        return request.child(BIDIRECTIONAL).isTrue();
    }

    /** GNPy writes 0 where its workbook gives no bandwidth, and that request still wants a path. */
    private static double gigabits(Tree request) {
        Tree bits = bandwidth(request).child("path_bandwidth");
        double gigabits = bits.text().isEmpty() ? 0 : bits.volume() / GIGA;
        return gigabits > 0 ? gigabits : Double.NaN;
    }

    private static String spacingInGigahertz(Tree request) {
        Tree hertz = bandwidth(request).child("spacing");
        return hertz.text().isEmpty()
                ? ""
                : BigDecimal.valueOf(hertz.volume() / GIGA).stripTrailingZeros().toPlainString();
    }

    private static boolean isPinned(Tree request) {
        return !request.child("explicit-route-objects")
                        .child("route-object-include-exclude")
                        .children()
                        .isEmpty()
                || bandwidth(request).child("effective-freq-slot").children().stream()
                        .anyMatch(slot -> slot.child("N").isNumber());
    }

    @Override
    public List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    @Override
    public int column(String name) {
        return headings().indexOf(name);
    }

    @Override
    public int size() {
        return requests.size();
    }

    @Override
    public String text(int row, int column) {
        return columns.get(column).cell().apply(requests.get(row));
    }

    @Override
    public double number(int row, int column) {
        return Tree.leaf("value", text(row, column), requests.get(row).line()).volume();
    }

    @Override
    public String place(int row, int column) {
        return "line " + requests.get(row).line();
    }
}
