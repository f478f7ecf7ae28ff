package org.waveplan.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.io.table.list.ColumnNames;
import org.waveplan.io.table.list.PairList;
import org.waveplan.io.table.matrix.Matrix;
import org.waveplan.io.table.workbook.Sheet;
import org.waveplan.model.BadInputException;

/** Picks the sheet of a workbook that holds what is needed, or the sheets of a series. */
final class Sheets {
    /** How well a sheet's layout suits the need. Its values play no part, so a slip cannot divert to another sheet. */
    private enum Fit {
        /** It is headed as something else. */
        CONTRARY,
        NONE,
        LOOSE,
        SITES,
        FULL
    }

    private Sheets() {}

    static Contents read(List<Sheet> all, Source source) {
        Optional<GnpySheets> gnpy = GnpySheets.among(all)
                .filter(found -> source.need() != Need.TABLE && (source.need() != Need.DEMANDS || all.size() == 2));
        List<Sheet> sheets =
                all.stream().filter(sheet -> sheet.grid().rows() > 0).toList();
        Optional<Sheet> named = named(all, sheets, gnpy.isPresent(), source);
        if (named.isPresent()) {
            return readAmong(named.get(), sheets, source);
        }
        if (gnpy.isPresent()) {
            return gnpy.get().read(source);
        }
        if (sheets.isEmpty()) {
            throw new BadInputException("every sheet is empty; check that this is the right file");
        }
        List<Sheet> best = best(sheets, source);
        boolean full = best.size() > 1 && fit(best.get(0), source) == Fit.FULL;
        boolean series = source.wantsSeries() && source.need() == Need.DEMANDS;
        if (best.size() > 1 && series && fit(best.get(0), source).compareTo(Fit.LOOSE) >= 0) {
            List<Sheet> others =
                    sheets.stream().filter(sheet -> !best.contains(sheet)).toList();
            source.note("read the sheets " + Words.some(names(best)) + " as a series"
                    + (others.isEmpty() ? "" : ", and left out " + Words.some(names(others))) + "; --sheet picks one");
            return SheetSeries.of(best, sheet -> read(sheet, source), source);
        }
        if (best.size() > 1 && !(source.need() == Need.ANYTHING && full)) {
            throw new BadInputException(
                    "any of the sheets " + Words.some(names(best)) + " may be meant; say which with --sheet");
        }
        if (sheets.size() > 1) {
            source.note("read the sheet " + Words.quote(best.get(0).name()) + " of " + Words.some(names(sheets))
                    + "; --sheet picks another");
        }
        return readAmong(best.get(0), sheets, source);
    }

    /** Links take their nodes' positions from the workbook's list of sites, if it has one. */
    private static Contents readAmong(Sheet sheet, List<Sheet> sheets, Source source) {
        Contents contents = read(sheet, source);
        if (contents.edges().isEmpty()
                || !contents.named()
                || !contents.nodes().positions().isEmpty()
                || source.need() == Need.LINKS) {
            return contents;
        }
        return SiteSheet.among(sheets)
                .map(sites -> sites.place(contents, source))
                .orElse(contents);
    }

    private static Contents read(Sheet sheet, Source source) {
        sheet.remarks().forEach(remark -> source.note("sheet " + Words.quote(sheet.name()) + ": " + remark));
        return sheet.reading(() -> Layout.of(sheet.grid(), sheet.name(), source).read(source));
    }

    /** Returns the sheet of {@code --sheet}, unless that must be meant for something else that the command reads. */
    private static Optional<Sheet> named(List<Sheet> all, List<Sheet> sheets, boolean gnpy, Source source) {
        Optional<String> told = source.peek("sheet");
        if (told.isEmpty()) {
            return Optional.empty();
        }
        boolean known = Words.isDigits(told.get())
                || all.stream()
                        .anyMatch(sheet ->
                                sheet.name().strip().equalsIgnoreCase(told.get().strip()));
        boolean alternative = gnpy
                || sheets.stream()
                        .anyMatch(sheet -> !sheet.hidden() && fit(sheet, source).compareTo(Fit.SITES) >= 0);
        if (!known && alternative && source.need() != Need.DEMANDS && source.need() != Need.ANYTHING) {
            return Optional.empty();
        }
        Sheet sheet = all.get(Words.choose(names(all), told.get(), 1, "sheet"));
        if (alternative && fit(sheet, source) == Fit.CONTRARY) {
            return Optional.empty();
        }
        source.option("sheet");
        return Optional.of(sheet);
    }

    private static List<Sheet> best(List<Sheet> sheets, Source source) {
        if (sheets.size() == 1) {
            return sheets;
        }
        List<Fit> fits = sheets.stream()
                .map(sheet -> sheet.hidden() ? Fit.CONTRARY : fit(sheet, source))
                .toList();
        Fit best = Collections.max(fits);
        return IntStream.range(0, sheets.size())
                .filter(index -> fits.get(index) == best)
                .mapToObj(sheets::get)
                .toList();
    }

    private static Fit fit(Sheet sheet, Source source) {
        Source quiet = source.withNotes(note -> {});
        Need need = source.need();
        try {
            Layout layout = Layout.of(sheet.grid(), sheet.name(), quiet);
            Grid grid = layout.grid();
            int last = grid.rows() - 1;
            boolean numbers = last > 0
                    && IntStream.of(last - 1, last)
                            .anyMatch(row -> grid.filled(row).stream()
                                    .anyMatch(cell -> Numbers.isNumber(Dimension.RATE.withoutUnit(cell))));
            return switch (layout.shape()) {
                case MATRIX -> numbers ? matrixFit(layout, quiet) : Fit.NONE;
                case SERIES -> Fit.FULL;
                case SITES -> need == Need.DEMANDS ? Fit.CONTRARY : layout.headed() ? Fit.SITES : Fit.LOOSE;
                case HOMES -> !numbers ? Fit.NONE : Words.key(sheet.name()).contains("home") ? Fit.FULL : Fit.LOOSE;
                case PAIRS, GRAPH -> pairsFit(layout, quiet, numbers);
                case PLAIN -> plainFit(grid, source);
            };
        } catch (BadInputException e) {
            return Fit.LOOSE;
        }
    }

    private static Fit matrixFit(Layout layout, Source source) {
        Grid grid = layout.grid();
        boolean distances = Matrix.holdsDistances(grid, layout.titles());
        if (Layout.wantsLinks(source.need())) {
            boolean adjacency = IntStream.range(1, grid.rows())
                    .allMatch(row -> IntStream.range(1, grid.width(row))
                            .allMatch(column -> Cells.isNothing(grid.text(row, column))
                                    || grid.text(row, column).equals("1")));
            boolean told = source.peek("table").equals(Optional.of("distances"));
            return distances ? Fit.SITES : adjacency || told ? Fit.NONE : Fit.CONTRARY;
        }
        if (distances && source.need() == Need.DEMANDS) {
            return Fit.CONTRARY;
        }
        return grid.rows() > 2 && grid.width(0) > 2 ? Fit.FULL : Fit.LOOSE;
    }

    private static Fit pairsFit(Layout layout, Source source, boolean numbers) {
        // A fault in one list of a series must be reported, and not leave the list out.
        if (source.wantsSeries()
                && source.need() == Need.DEMANDS
                && layout.headed()
                && layout.grid().rows() > 1
                && Heading.VOLUME.column(layout.grid(), 0) >= 0
                && Heading.HOLDING.column(layout.grid(), 0) < 0) {
            return Fit.FULL;
        }
        PairList list = layout.pairs(source);
        boolean demands = list.holdsDemands(source.need());
        if (source.need() != Need.ANYTHING && demands != (source.need() == Need.DEMANDS)) {
            return Fit.CONTRARY;
        }
        if (!layout.headed() || list.servesAnotherPurpose()) {
            return Fit.LOOSE;
        }
        if (Layout.wantsLinks(source.need()) && list.holdsDemands(Need.ANYTHING)) {
            return list.hasLinkColumns() ? Fit.FULL : Fit.CONTRARY;
        }
        return numbers || !demands ? Fit.FULL : Fit.LOOSE;
    }

    /** The command's optional columns come last, so the first three show whether this is its table. */
    private static Fit plainFit(Grid grid, Source source) {
        List<String> telling =
                source.columns().subList(0, Math.min(3, source.columns().size()));
        return new ColumnNames(grid, 0, telling).found().size() == telling.size() ? Fit.FULL : Fit.CONTRARY;
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).toList();
    }
}
