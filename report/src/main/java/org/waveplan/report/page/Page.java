package org.waveplan.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.waveplan.report.page.PageContent.Panel;
import org.waveplan.report.page.PageContent.Tile;

/**
 * Turns a sheet into one HTML page. The verdict and the command are plain HTML, for previews that run no scripts. All
 * text is escaped, and the page's policy forbids every request and every script but its own.
 */
public final class Page {
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
             content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>%s</style>
            </head>
            <body>
            <main>
            %s<footer>Made with Waveplan. This page is complete in itself and needs no connection.</footer>
            </main>
            <script>%s</script>
            </body>
            </html>
            """;

    private final StringBuilder html = new StringBuilder();

    private Page() {}

    public static String of(PageContent sheet) {
        Page page = new Page();
        page.add("<header><h1>%s</h1><p>%s</p></header>", sheet.title, sheet.subtitle);
        page.content(sheet);
        String script = Assets.script();
        return FRAME.formatted(sha256(script), escaped(sheet.title), Assets.style(), page.html, script);
    }

    private void content(PageContent sheet) {
        add("<section class=\"verdict\"><p>%s</p><dl>", String.join(" ", sheet.verdict));
        for (Tile tile : sheet.tiles) {
            add("<div><dt>%s</dt><dd><b>%s</b> %s</dd></div>", tile.label(), tile.value(), tile.remark());
        }
        add("</dl></section>");
        add("<noscript><p>Open this page in a browser to see its pictures and tables.</p></noscript>");
        panels(sheet.pictures);
        panels(sheet.tables);
        if (!sheet.details.isEmpty()) {
            add("<h2 class=\"part\">Each result</h2>");
        }
        for (PageContent detail : sheet.details) {
            add("<details><summary><b>%s</b> %s</summary>", detail.title, detail.subtitle);
            content(detail);
            add("</details>");
        }
        repetition(sheet);
    }

    private void panels(List<Panel> panels) {
        add("<div class=\"panels\">");
        // The style pairs up the halves wherever they stand, so only an odd last one is left without a partner.
        List<Panel> halves = panels.stream().filter(panel -> !panel.wide()).toList();
        List<Panel> paired = halves.subList(0, halves.size() / 2 * 2);
        for (Panel panel : panels) {
            add(
                    "<figure class=\"%s\"><figcaption><h2>%s</h2><p>%s</p></figcaption>",
                    paired.contains(panel) ? "half" : "wide", panel.title(), panel.caption());
            html.append("<script type=\"application/json\">")
                    .append(WidgetData.script(panel.widget()))
                    .append("</script></figure>\n");
        }
        add("</div>");
    }

    private void repetition(PageContent sheet) {
        if (sheet.command.isEmpty() && sheet.facts.isEmpty()) {
            return;
        }
        add("<section class=\"repeat\"><h2>How to repeat it</h2>");
        if (!sheet.command.isEmpty()) {
            add("<pre>%s</pre>", sheet.command);
        }
        add("<dl>");
        sheet.facts.forEach((name, lines) -> {
            add("<dt>%s</dt>", name);
            lines.forEach(line -> add("<dd>%s</dd>", line));
        });
        add("</dl></section>");
    }

    /** Appends markup with a text, escaped, for each {@code %s}. */
    private void add(String markup, String... texts) {
        String[] pieces = markup.split("%s", -1);
        for (int index = 0; index < texts.length; index++) {
            html.append(pieces[index]).append(escaped(texts[index]));
        }
        html.append(pieces[texts.length]).append('\n');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String sha256(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
