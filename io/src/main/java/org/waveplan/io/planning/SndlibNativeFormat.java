package org.waveplan.io.planning;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tokens;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Words;
import org.waveplan.model.BadInputException;

/** SNDlib's native syntax. Whether links are directed is said only in a model file. Capacities and costs play no part. */
@Component
@FormatService(name = "sndlib", description = "SNDlib's native syntax: a network, or a demand matrix.")
public final class SndlibNativeFormat implements Format {
    private static final Pattern NODES = Pattern.compile("^NODES\\s*+\\(\\s*+$", Pattern.MULTILINE);
    private static final Pattern OTHER_TYPE = Pattern.compile("\\?SNDlib[^\\n]{0,40}type:\\s*+(model|solution)");

    @Override
    public Match recognise(Source source) {
        String head = source.head();
        return head.startsWith("?SNDlib")
                        || (head.contains("NODES") && NODES.matcher(head).find())
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Matcher other = OTHER_TYPE.matcher(source.head());
        if (other.lookingAt()) {
            throw notANetwork(other.group(1));
        }
        Tokens tokens = Tokens.of(source.text().replaceFirst("^(\\s*+)\\?", "$1#"), "()");
        References references = new References(source);
        while (tokens.hasNext()) {
            Tree section = tokens.word("a section such as NODES");
            tokens.expect("(");
            switch (section.text()) {
                case "NODES" -> readNodes(tokens, references);
                case "LINKS" -> readLinks(tokens, references);
                case "DEMANDS" -> readDemands(tokens, references);
                case "META" -> readMeta(tokens, references);
                case "ADMISSIBLE_PATHS" -> skipToClosing(tokens);
                default ->
                    throw section.refusal("the section " + Words.quote(section.text())
                            + " is not part of an SNDlib network; give the network file, not a model or a solution");
            }
        }
        return references.build();
    }

    static BadInputException notANetwork(String type) {
        return new BadInputException(
                "this is an SNDlib " + type + ", not a network; give the network file that goes with it");
    }

    private static void readMeta(Tokens tokens, References references) {
        while (!tokens.take(")")) {
            if (tokens.take("(")) {
                skipToClosing(tokens);
            } else if (tokens.word("')'").text().equals("unit")
                    && tokens.take("=")
                    && !tokens.sees(")")
                    && !tokens.sees("(")) {
                references.volumeUnit(tokens.word("a unit").text());
            }
        }
    }

    private static void readNodes(Tokens tokens, References references) {
        while (!tokens.take(")")) {
            Tree id = tokens.word("a node or ')'");
            Optional<Place> position = Optional.empty();
            if (tokens.take("(") && !tokens.take(")")) {
                position = Place.of(tokens.word("a longitude"), tokens.word("a latitude"), Place.Unit.DEGREES);
                tokens.expect(")");
            }
            references.node(id, "", position);
        }
    }

    private static void readLinks(Tokens tokens, References references) {
        while (!tokens.take(")")) {
            Ends ends = Ends.read(tokens, "a link or ')'");
            references.edge(ends.source(), ends.target(), false, Tree.of(List.of(ends.id())));
            for (int field = 0; field < 4; field++) {
                tokens.word("a capacity or a cost");
            }
            tokens.expect("(");
            skipToClosing(tokens);
        }
    }

    private static void readDemands(Tokens tokens, References references) {
        while (!tokens.take(")")) {
            Ends ends = Ends.read(tokens, "a demand or ')'");
            tokens.word("a routing unit");
            references.demand(ends.source(), ends.target(), tokens.word("a volume"));
            tokens.word("a hop limit");
        }
    }

    private static void skipToClosing(Tokens tokens) {
        for (int depth = 1; depth > 0; ) {
            if (tokens.take("(")) {
                depth++;
            } else if (tokens.take(")")) {
                depth--;
            } else {
                tokens.word("')'");
            }
        }
    }

    private record Ends(Tree id, Tree source, Tree target) {
        /** Reads {@code id ( source target )}. */
        static Ends read(Tokens tokens, String what) {
            Tree id = Tree.leaf("id", tokens.word(what).text(), 0);
            tokens.expect("(");
            Ends ends = new Ends(id, tokens.word("a source"), tokens.word("a target"));
            tokens.expect(")");
            return ends;
        }
    }
}
