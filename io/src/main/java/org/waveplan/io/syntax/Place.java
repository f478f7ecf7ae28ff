package org.waveplan.io.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.waveplan.model.Position;

/** A node's position, and what the file says of its unit. */
public record Place(Position position, Unit unit) {
    /** What coordinates mean. */
    public enum Unit {
        DEGREES,
        DRAWING,
        /** The same key holds degrees in some tools' files, and a layout in others'. */
        EITHER
    }

    /** Returns the place with these coordinates, if both are numbers. */
    public static Optional<Place> of(Tree x, Tree y, Unit unit) {
        return x.isNumber() && y.isNumber()
                ? Optional.of(new Place(new Position(Double.parseDouble(x.text()), Double.parseDouble(y.text())), unit))
                : Optional.empty();
    }

    /** Returns the place that a node's attributes give under any of the usual names. */
    public static Optional<Place> of(Tree node) {
        return named(node).or(() -> pos(node));
    }

    private static Optional<Place> named(Tree node) {
        return of(node.child("longitude", "lon", "lng", "long"), node.child("latitude", "lat"), Unit.DEGREES)
                .or(() -> of(node.child("x"), node.child("y"), Unit.DRAWING));
    }

    /** NetworkX writes a pair as a list in JSON, and in GML by repeating the key. */
    private static Optional<Place> pos(Tree node) {
        List<Tree> pair = node.all("pos");
        if (pair.size() == 1) {
            pair = pair.get(0).children();
            if (pair.isEmpty() || !pair.get(0).name().isEmpty()) {
                return named(node.child("pos"));
            }
        }
        return pair.size() < 2 ? Optional.empty() : of(pair.get(0), pair.get(1), Unit.EITHER);
    }

    /** Says whether these are degrees. Layouts give themselves away by whole numbers, or by filling the unit square. */
    static boolean areDegrees(Collection<Place> places) {
        if (places.stream().anyMatch(place -> place.unit == Unit.DRAWING)) {
            return false;
        }
        return places.stream().anyMatch(place -> place.unit == Unit.DEGREES)
                || !(places.stream().allMatch(Place::isWhole) || places.stream().allMatch(Place::isInUnitSquare));
    }

    private boolean isWhole() {
        return position.x() == Math.rint(position.x()) && position.y() == Math.rint(position.y());
    }

    private boolean isInUnitSquare() {
        return (float) Math.max(Math.abs(position.x()), Math.abs(position.y())) <= Math.nextUp(1f);
    }
}
