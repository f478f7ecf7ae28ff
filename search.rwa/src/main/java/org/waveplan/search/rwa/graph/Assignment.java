package org.waveplan.search.rwa.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.model.rwa.Lighting;

/** A route and a wavelength for each demand: a {@link Lighting} that also says which parallel fibre is used. */
public final class Assignment {
    private final FibreGraph graph;
    private final int[][] routes;
    private final int[] wavelengthOf;
    private int wavelengths;

    /** Creates an assignment that is complete once every demand has been {@linkplain #set set}. */
    public Assignment(FibreGraph graph) {
        this.graph = graph;
        routes = new int[graph.demands()][];
        wavelengthOf = new int[graph.demands()];
    }

    /** Reads a valid lighting, and closes the gaps that unused wavelengths leave. */
    public static Assignment of(FibreGraph graph, Lighting lighting) {
        return of(graph, lighting, new Spectrum(graph));
    }

    /** Does the same for the first few demands only, and takes their wavelengths in an empty spectrum. */
    public static Assignment of(FibreGraph graph, Lighting lighting, Spectrum spectrum) {
        int[] used = lighting.lightpaths().stream()
                .mapToInt(Lightpath::wavelength)
                .distinct()
                .sorted()
                .toArray();
        Assignment assignment = new Assignment(graph);
        for (int demand = 0; demand < lighting.lightpaths().size(); demand++) {
            Lightpath lightpath = lighting.lightpaths().get(demand);
            NodePath path = lightpath.path();
            int[] route = new int[path.hops()];
            Arrays.setAll(route, hop -> graph.fibreBetween(path.node(hop), path.node(hop + 1)));
            int wavelength = Arrays.binarySearch(used, lightpath.wavelength());
            spectrum.take(route, wavelength);
            assignment.set(demand, route, wavelength);
        }
        return assignment;
    }

    /** Lights a demand, once. The route is kept, not copied. */
    public void set(int demand, int[] route, int wavelength) {
        routes[demand] = route;
        wavelengthOf[demand] = wavelength;
        wavelengths = Math.max(wavelengths, wavelength + 1);
    }

    public int[] route(int demand) {
        return routes[demand];
    }

    public int wavelength(int demand) {
        return wavelengthOf[demand];
    }

    /** Returns the highest wavelength in use plus one. */
    public int wavelengths() {
        return wavelengths;
    }

    /** Returns the hops of all routes together. */
    public long hops() {
        return Arrays.stream(routes).mapToLong(route -> route.length).sum();
    }

    public Lighting toLighting() {
        List<Lightpath> lightpaths = new ArrayList<>(routes.length);
        int[] nodes = new int[graph.transitNodes() + 2];
        for (int demand = 0; demand < routes.length; demand++) {
            int count = 0;
            nodes[count++] = graph.source(demand);
            for (int fibre : routes[demand]) {
                nodes[count++] = graph.head(fibre);
            }
            lightpaths.add(new Lightpath(NodePath.ofRange(nodes, 0, count), wavelengthOf[demand]));
        }
        return new Lighting(lightpaths);
    }
}
