package org.waveplan.solver.groom.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The traffic of one matrix on a mesh, where a load may exceed its room at a price. Changes form a trial, which is then
 * kept or undone.
 *
 * <p>An arc's <em>pressure</em> is its load, less its lightpaths, plus its margin. The penalty is half the sum of the
 * squared positive pressures, plus the hop price times the loads; so an arc's price is the hop price plus its positive
 * pressure. A margin makes an arc dear before it is full.
 */
public final class Flow {
    final Instance instance;
    final Mesh mesh;
    final Demands demands;
    final Paths paths;
    final double[] pressures;
    private final double[] margins;
    double hopPrice;

    private final long[] touchedIn;
    private final double[] pressuresBefore;
    private final int[] touched;
    private int touchedCount;
    private long trial = 1;
    private int[] changedPaths = new int[64];
    private double[] volumesBefore = new double[64];
    private int pathChanges;
    private double addedLoad;

    Flow(Mesh mesh, Demands demands, List<Plan.Share> shares) {
        this.instance = mesh.instance;
        this.mesh = mesh;
        this.demands = demands;
        paths = new Paths(demands.count, instance.arcs);
        pressures = new double[instance.arcs];
        margins = new double[instance.arcs];
        touchedIn = new long[instance.arcs];
        pressuresBefore = new double[instance.arcs];
        touched = new int[instance.arcs];
        for (int index = 0; index < mesh.links(); index++) {
            changeRoom(mesh.link(index), mesh.count(mesh.link(index)));
        }
        for (Plan.Share share : shares) {
            addVolume(paths.find(share.demand(), share.arcs(), share.arcs().length), share.volume());
        }
        keep();
    }

    /** Returns the routes between trials. */
    List<Plan.Share> shares() {
        List<Plan.Share> shares = new ArrayList<>();
        for (int demand = 0; demand < demands.count; demand++) {
            for (int index = 0; index < paths.ofDemand.size(demand); index++) {
                int path = paths.ofDemand.get(demand, index);
                shares.add(
                        new Plan.Share(demand, Arrays.copyOf(paths.arcs[path], paths.hops[path]), paths.volumes[path]));
            }
        }
        return shares;
    }

    public void setHopPrice(double price) {
        hopPrice = price;
    }

    public double margin(int arc) {
        return margins[arc];
    }

    /** Sets a margin between trials, or that of an arc without lightpaths at any time. */
    public void setMargin(int arc, double margin) {
        pressures[arc] += margin - margins[arc];
        margins[arc] = margin;
    }

    /** Returns by how much an arc's load exceeds its lightpaths; spare room is negative. */
    public double overflow(int arc) {
        return pressures[arc] - margins[arc];
    }

    public double pressure(int arc) {
        return pressures[arc];
    }

    /** Takes note of lightpaths that a link of the mesh has gained or lost. The traffic stays where it is. */
    public void changeRoom(int link, int by) {
        for (int direction = 0; direction < instance.directions; direction++) {
            int arc = instance.arcOf(link, direction);
            touch(arc);
            pressures[arc] -= by;
        }
    }

    void addVolume(int path, double volume) {
        if (pathChanges == changedPaths.length) {
            changedPaths = Arrays.copyOf(changedPaths, 2 * pathChanges);
            volumesBefore = Arrays.copyOf(volumesBefore, 2 * pathChanges);
        }
        changedPaths[pathChanges] = path;
        volumesBefore[pathChanges++] = paths.volumes[path];
        paths.volumes[path] += volume;
        int[] arcs = paths.arcs[path];
        int hops = paths.hops[path];
        for (int hop = 0; hop < hops; hop++) {
            touch(arcs[hop]);
            pressures[arcs[hop]] += volume;
        }
        addedLoad += hops * volume;
    }

    private void touch(int arc) {
        if (touchedIn[arc] != trial) {
            touchedIn[arc] = trial;
            pressuresBefore[arc] = pressures[arc];
            touched[touchedCount++] = arc;
        }
    }

    /** Returns how many arcs the trial has changed. */
    public int touchedArcs() {
        return touchedCount;
    }

    public int touchedArc(int index) {
        return touched[index];
    }

    /** Returns how much the price of a changed arc has risen in the trial. */
    public double priceRise(int arc) {
        return Math.max(0, pressures[arc]) - Math.max(0, pressuresBefore[arc]);
    }

    /** Returns how much the trial has raised the penalty. */
    public double penaltyRise() {
        double squares = 0;
        for (int index = 0; index < touchedCount; index++) {
            double now = positive(pressures[touched[index]]);
            double before = positive(pressuresBefore[touched[index]]);
            squares += now * now - before * before;
        }
        return squares / 2 + hopPrice * addedLoad;
    }

    /** The same as {@code Math.max(0, value)}, without its care for NaN. */
    static double positive(double value) {
        return (value + Math.abs(value)) / 2;
    }

    public void keep() {
        for (int change = 0; change < pathChanges; change++) {
            paths.settle(changedPaths[change]);
        }
        pathChanges = 0;
        touchedCount = 0;
        addedLoad = 0;
        trial++;
    }

    public void undo() {
        for (int change = pathChanges - 1; change >= 0; change--) {
            paths.volumes[changedPaths[change]] = volumesBefore[change];
        }
        for (int index = 0; index < touchedCount; index++) {
            pressures[touched[index]] = pressuresBefore[touched[index]];
        }
        keep();
    }
}
