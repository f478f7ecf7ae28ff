package org.waveplan.report;

import java.util.List;
import java.util.stream.Collectors;
import org.waveplan.api.report.Words;

/** A command as it is typed. */
final class ShellWords {
    private ShellWords() {}

    /** Joins words so that a shell reads them back as they are. */
    static String join(List<String> words) {
        return words.stream().map(Words::shellWord).collect(Collectors.joining(" ", "waveplan ", ""));
    }
}
