package org.waveplan.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.Sheet;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.report.page.Page;
import org.waveplan.report.page.PageContent;
import org.waveplan.study.Table;

/** Makes reports, as UTF-8. One result gives its own report, and several give a comparison. Thread-safe. */
public final class Reports {
    private Reports() {}

    /** Reports the results of one command. */
    public static byte[] of(List<Result<?, ?>> results, Kinds kinds) {
        return of(Comparison.named(results, kinds), Optional.empty(), kinds);
    }

    /** Reports one or more results under their names, in the map's order. */
    public static byte[] of(Map<String, Result<?, ?>> results, Optional<String> title, Kinds kinds) {
        if (results.size() == 1) {
            ResultSheet single = ResultSheet.of(results.values().iterator().next(), kinds);
            return page(single.sheet(title.orElseGet(single::title)));
        }
        Comparison comparison = new Comparison(results, kinds);
        return page(comparison.sheet(title.orElseGet(comparison::title)));
    }

    /** Reports a study, with the words of the command that ran it. */
    public static byte[] of(Table table, List<String> command) {
        return page(new StudySheet(table).sheet(command));
    }

    /** Reports whatever a command has to show. */
    public static byte[] of(String title, String subtitle, Consumer<Sheet> content, List<String> command) {
        PageContent sheet = new PageContent(title, subtitle);
        content.accept(sheet);
        sheet.command(ShellWords.join(command));
        return page(sheet);
    }

    private static byte[] page(PageContent sheet) {
        return Page.of(sheet).getBytes(UTF_8);
    }
}
