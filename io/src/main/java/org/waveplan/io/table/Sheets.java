package org.waveplan.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.model.BadInputException;

/** Picks the sheet of a workbook that holds what is needed. */
final class Sheets {
    record Sheet(String name, boolean hidden, Grid grid) {
        /** Reads from this sheet, naming it in a refusal. */
        <T> T reading(Supplier<T> reader) {
            try {
                return reader.get();
            } catch (BadInputException e) {
                throw new BadInputException("sheet " + Words.quote(name) + ", " + e.getMessage(), e);
            }
        }
    }

    /** How well a sheet's layout suits the need. Its values play no part, so a slip cannot divert to another sheet. */
    private enum Fit {
        NONE,
        LOOSE,
        SITES,
        FULL
    }

    private Sheets() {}

    static Contents read(List<Sheet> sheets, Source source) {
        Optional<String> told = source.option("sheet");
        Optional<GnpySheets> gnpy = told.isPresent() ? Optional.empty() : GnpySheets.among(sheets);
        if (gnpy.isPresent() && (source.need() != Need.DEMANDS || sheets.size() == 2)) {
            return gnpy.get().read(source);
        }
        Sheet sheet = told.map(name -> named(sheets, name)).orElseGet(() -> best(sheets, source));
        return sheet.reading(() -> Layout.of(sheet.grid(), source).read(source));
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.get(Words.choose(names(sheets), name, 1, "sheet"));
    }

    private static Sheet best(List<Sheet> all, Source source) {
        List<Sheet> sheets =
                all.stream().filter(sheet -> sheet.grid().rows() > 0).toList();
        if (sheets.isEmpty()) {
            throw new BadInputException("every sheet is empty; check that this is the right file");
        }
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Fit> fits = sheets.stream().map(sheet -> fit(sheet, source)).toList();
        Fit best = fits.stream().max(Comparator.naturalOrder()).orElseThrow();
        List<Sheet> candidates = IntStream.range(0, sheets.size())
                .filter(index -> fits.get(index) == best)
                .mapToObj(sheets::get)
                .toList();
        if (candidates.size() > 1 && (source.need() != Need.ANYTHING || best != Fit.FULL)) {
            throw new BadInputException(
                    "any of the sheets " + Words.some(names(candidates)) + " may be meant; say which with --sheet");
        }
        source.note("read the sheet " + Words.quote(candidates.get(0).name()) + " of " + Words.some(names(sheets))
                + "; --sheet picks another");
        return candidates.get(0);
    }

    private static Fit fit(Sheet sheet, Source source) {
        if (sheet.hidden()) {
            return Fit.NONE;
        }
        Source quiet = source.withNotes(note -> {});
        Need need = source.need();
        try {
            Layout layout = Layout.of(sheet.grid(), quiet);
            Grid grid = layout.grid();
            int last = grid.rows() - 1;
            boolean numbers = last > 0
                    && IntStream.of(last - 1, last)
                            .anyMatch(row -> grid.filled(row).stream().anyMatch(Numbers::isNumber));
            return switch (layout.shape()) {
                case MATRIX ->
                    !numbers || Layout.wantsLinks(need)
                            ? Fit.NONE
                            : last > 1 && grid.width(0) > 2 ? Fit.FULL : Fit.LOOSE;
                case SITES -> need == Need.DEMANDS ? Fit.NONE : layout.headed() ? Fit.SITES : Fit.LOOSE;
                case HOMES -> !numbers ? Fit.NONE : Words.key(sheet.name()).contains("home") ? Fit.FULL : Fit.LOOSE;
                case PAIRS -> pairsFit(layout, quiet, numbers);
            };
        } catch (BadInputException e) {
            return Fit.LOOSE;
        }
    }

    private static Fit pairsFit(Layout layout, Source source, boolean numbers) {
        boolean demands = new PairList(layout, source).holdsDemands();
        if (source.need() != Need.ANYTHING && demands != (source.need() == Need.DEMANDS)) {
            return Fit.NONE;
        }
        return layout.headed() && (numbers || !demands) ? Fit.FULL : Fit.LOOSE;
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).toList();
    }
}
