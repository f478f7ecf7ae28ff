package org.waveplan.report.page;

import java.util.Map;

/** A picture or a table. The page's scripts draw it from its data. */
public interface Widget {
    /** Returns maps, lists, arrays, strings and numbers, with the name of the drawing function under {@code kind}. */
    Map<String, Object> data();

    /** Says whether it would be cramped in half the page's width. */
    default boolean needsFullWidth() {
        return false;
    }
}
