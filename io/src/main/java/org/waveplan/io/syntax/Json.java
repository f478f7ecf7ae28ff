package org.waveplan.io.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.waveplan.model.BadInputException;

/** Parses JSON into a tree. It allows what Python writes and what hand edits leave: NaN, comments, trailing commas. */
public final class Json {
    private Json() {}

    /** Says whether the start of a file can be a JSON object. */
    public static boolean isObject(String head) {
        return head.startsWith("{") || ((head.startsWith("//") || head.startsWith("/*")) && head.contains("{"));
    }

    /** Returns the outermost value. A null has no text. */
    public static Tree parse(String text) {
        return Parser.parse(text);
    }

    /** A class of its own, so that recognising a file loads no JSON parser. */
    private static final class Parser {
        static Tree parse(String text) {
            JsonFactory factory = JsonFactory.builder()
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                    .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                    .build();
            try (JsonParser parser = factory.createParser(text)) {
                Tree root = values(parser);
                if (root.children().size() != 1) {
                    throw new BadInputException("it must hold one JSON object, not "
                            + root.children().size());
                }
                return root.children().get(0);
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage().replaceFirst("(?s) ?\\((?:for|start marker) .*", "");
                throw new BadInputException(
                        (e.getLocation() == null
                                        ? ""
                                        : "line " + e.getLocation().getLineNr() + ", column "
                                                + e.getLocation().getColumnNr() + ": ")
                                + "the JSON is broken (" + cause + "); repair it or export it again",
                        e);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static Tree values(JsonParser parser) throws IOException {
            Tree.Builder tree = new Tree.Builder();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isStructEnd()) {
                    tree.close("");
                } else if (token != JsonToken.FIELD_NAME) {
                    String name = Objects.requireNonNullElse(parser.currentName(), "");
                    int line = parser.currentTokenLocation().getLineNr();
                    if (token.isStructStart()) {
                        tree.open(name, line);
                    } else {
                        tree.leaf(name, token == JsonToken.VALUE_NULL ? "" : parser.getText(), line);
                    }
                }
            }
            return tree.root();
        }
    }
}
