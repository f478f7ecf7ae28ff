package org.waveplan.io.table;

import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;

/** Hands a table to the reader for its shape. */
final class Tables {
    private Tables() {}

    static Contents read(Layout layout, Source source) {
        layout.noteTitle(source);
        return switch (layout.shape()) {
            case MATRIX -> Matrix.read(layout, source);
            case PAIRS -> new PairList(layout, source).read();
            case SITES -> SiteList.read(layout, source);
            case HOMES -> HomeList.read(layout, source);
        };
    }
}
