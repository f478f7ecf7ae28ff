package org.waveplan.io.table.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Position;

/** The Delaunay triangulation in the plain longitude-latitude plane. Only a site list loads the geometry library. */
final class Delaunay {
    private Delaunay() {}

    /** Returns each edge once, from the lower site to the higher, in ascending order. */
    static List<Link> edges(Map<Position, Integer> sites) {
        List<Link> edges = new ArrayList<>();
        if (sites.size() < 2) {
            return edges;
        }
        DelaunayTriangulationBuilder triangulation = new DelaunayTriangulationBuilder();
        triangulation.setSites(sites.keySet().stream()
                .map(position -> new Coordinate(position.x(), position.y()))
                .toList());
        Geometry lines;
        try {
            lines = triangulation.getEdges(new GeometryFactory());
        } catch (LocateFailureException e) {
            throw new BadInputException(
                    "the sites cannot be triangulated, as some nearly coincide or lie far out; check their positions",
                    e);
        }
        for (int line = 0; line < lines.getNumGeometries(); line++) {
            Coordinate[] ends = lines.getGeometryN(line).getCoordinates();
            int one = site(sites, ends[0]);
            int other = site(sites, ends[1]);
            edges.add(new Link(Math.min(one, other), Math.max(one, other)));
        }
        edges.sort(Comparator.comparingInt(Link::from).thenComparingInt(Link::to));
        return edges;
    }

    private static int site(Map<Position, Integer> sites, Coordinate at) {
        return Objects.requireNonNull(sites.get(new Position(at.x, at.y)));
    }
}
