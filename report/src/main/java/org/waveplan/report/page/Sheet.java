package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The content of a report, which the page shows in a fixed order: verdict, pictures, tables, how to repeat it. */
public final class Sheet {
    record Tile(String label, String value, String remark) {}

    record Panel(String title, String caption, Widget widget, boolean wide) {}

    final String title;
    final String subtitle;
    final List<String> verdict = new ArrayList<>();
    final List<Tile> tiles = new ArrayList<>();
    final List<Panel> pictures = new ArrayList<>();
    final List<Panel> tables = new ArrayList<>();
    final Map<String, List<String>> facts = new LinkedHashMap<>();
    final List<Sheet> details = new ArrayList<>();
    String command = "";

    public Sheet(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds a sentence to the verdict. */
    public void say(String sentence) {
        verdict.add(sentence);
    }

    /** Adds a headline figure. */
    public void tile(String label, String value, String remark) {
        tiles.add(new Tile(label, value, remark));
    }

    /** Adds a picture that shares its row with another, if it can. */
    public void picture(String title, String caption, Widget widget) {
        pictures.add(new Panel(title, caption, widget, widget.needsFullWidth()));
    }

    public void widePicture(String title, String caption, Widget widget) {
        pictures.add(new Panel(title, caption, widget, true));
    }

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
    public void detail(Sheet sheet) {
        details.add(sheet);
    }
}
