package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Widget;

/** The content of a report, which the page shows in a fixed order: verdict, pictures, tables, how to repeat it. */
public final class PageContent implements Sheet {
    record Tile(String label, String value, String remark) {}

    record Panel(String title, String caption, Widget widget, boolean wide) {}

    final String title;
    final String subtitle;
    final List<String> verdict = new ArrayList<>();
    final List<Tile> tiles = new ArrayList<>();
    final List<Panel> pictures = new ArrayList<>();
    final List<Panel> tables = new ArrayList<>();
    final Map<String, List<String>> facts = new LinkedHashMap<>();
    final List<PageContent> details = new ArrayList<>();
    String command = "";

    public PageContent(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    @Override
    public void say(String sentence) {
        verdict.add(sentence);
    }

    @Override
    public void tile(String label, String value, String remark) {
        tiles.add(new Tile(label, value, remark));
    }

    @Override
    public void picture(String title, String caption, Widget widget) {
        pictures.add(new Panel(title, caption, widget, WidgetData.needsFullWidth(widget)));
    }

    @Override
    public void widePicture(String title, String caption, Widget widget) {
        pictures.add(new Panel(title, caption, widget, true));
    }

    @Override
    public void table(String title, String caption, DataTable table) {
        tables.add(new Panel(title, caption, table, true));
    }

    /** Sets the command line that repeats the work. */
    public void command(String line) {
        command = line;
    }

    /** Adds a line to what is said under the command. */
    public void fact(String name, String line) {
        facts.computeIfAbsent(name, unused -> new ArrayList<>()).add(line);
    }

    /** Adds a sheet that stays folded until it is clicked. */
    public void detail(PageContent sheet) {
        details.add(sheet);
    }
}
