package org.waveplan.solver.groom.flow;

import java.util.List;
import java.util.stream.IntStream;

/** A design in the making: one mesh of lightpaths, and on it a flow for each matrix, which may overflow. */
public final class Draft {
    public final Instance instance;
    public final Mesh mesh;
    public final List<Flow> flows;

    /** Lays routes on so many lightpaths for each link. The routes must keep to links that have some. */
    public Draft(Instance instance, int[] counts, List<List<Plan.Share>> routes) {
        this.instance = instance;
        mesh = new Mesh(instance);
        for (int link = 0; link < counts.length; link++) {
            mesh.change(link, counts[link]);
        }
        flows = IntStream.range(0, routes.size())
                .mapToObj(matrix -> new Flow(mesh, instance.matrices.get(matrix), routes.get(matrix)))
                .toList();
    }

    /** Adds a lightpath to a link that has some, between trials. */
    void widen(int link) {
        mesh.change(link, 1);
        for (Flow flow : flows) {
            flow.changeRoom(link, 1);
            flow.keep();
        }
    }

    /** Returns the same lightpaths and routes, without margins. */
    public Draft copy() {
        return new Draft(instance, mesh.counts(), routes());
    }

    /** Returns the routes with the lightpaths that they fill, which are more than the mesh's where they overflow. */
    public Plan toPlan() {
        return new Plan(instance, routes());
    }

    private List<List<Plan.Share>> routes() {
        return flows.stream().map(Flow::shares).toList();
    }

    /** Returns the most that any flow puts on a link beyond its lightpaths; spare room is negative. */
    public double overflow(int link) {
        double most = Double.NEGATIVE_INFINITY;
        for (int direction = 0; direction < instance.directions; direction++) {
            int arc = instance.arcOf(link, direction);
            for (Flow flow : flows) {
                most = Math.max(most, flow.overflow(arc));
            }
        }
        return most;
    }

    /** Returns the sum of the links' positive overflows. */
    public double overflow() {
        return IntStream.range(0, mesh.links())
                .mapToDouble(index -> Math.max(0, overflow(mesh.link(index))))
                .sum();
    }

    /** Returns the room that no flow uses. */
    public double spareRoom() {
        return IntStream.range(0, mesh.links())
                .mapToDouble(index -> Math.max(0, -overflow(mesh.link(index))))
                .sum();
    }
}
