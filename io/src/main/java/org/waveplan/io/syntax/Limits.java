package org.waveplan.io.syntax;

import java.util.Locale;
import org.waveplan.model.BadInputException;

/** Limits on the syntax of a file, far above real use, that keep a wrong file from exhausting time or memory. */
public enum Limits {
    CELLS(30_000_000, "cells"),
    TABLE_TEXT(256 << 20, "characters in its cells"),
    ITEMS(8_000_000, "elements and values"),
    NESTING(100, "levels of nesting"),
    UNPACKED(512 << 20, "bytes when unpacked");

    private final int limit;
    private final String what;

    Limits(int limit, String what) {
        this.limit = limit;
        this.what = what;
    }

    /** Refuses a count above this limit, or one that has overflowed. */
    public void check(long count) {
        if (count > limit || count < 0) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "it has more than %,d %s, which is the limit; check that this is the right file",
                    limit,
                    what));
        }
    }
}
