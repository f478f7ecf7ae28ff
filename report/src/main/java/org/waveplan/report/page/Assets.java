package org.waveplan.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style and the scripts that every page carries. */
final class Assets {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    private Assets() {}

    static String style() {
        return read("report.css");
    }

    static String script() {
        String own = Stream.of(
                        "common", "layout", "names", "zoom", "graph", "heatmap", "bars", "curves", "table", "main")
                .map(name -> read(name + ".js"))
                .collect(Collectors.joining("\n"));
        return "/* D3\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js") + "\n(() => {\n'use strict';\n"
                + own + "})();\n";
    }

    /** A browser hashes a script with Unix line ends, whatever the checkout gave it. */
    private static String read(String name) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
