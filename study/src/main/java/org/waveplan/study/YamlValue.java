package org.waveplan.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.waveplan.model.BadInputException;

/** A value in a study file. Scalars stay the text that was written, and an error names the line. */
record YamlValue(Path file, Node node, Map<String, String> environment) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)(?::-([^}]*))?}");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,15})\\.\\.(\\d{1,15})(?: by ([1-9]\\d{0,14}))?");

    static YamlValue read(Path file, Map<String, String> environment) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("there is no study file " + file + "; check the name");
        }
        try (InputStream in = Files.newInputStream(file)) {
            Node root = new Compose(LoadSettings.builder().build())
                    .composeInputStream(in)
                    .orElseThrow(() -> new BadInputException(file + " is empty; name a command and inputs in it"));
            return new YamlValue(file, root, environment);
        } catch (MarkedYamlEngineException e) {
            throw new BadInputException(
                    place(file, e.getProblemMark()) + ": " + e.getProblem() + "; a study file is YAML", e);
        } catch (IOException | YamlEngineException e) {
            String cause = e.getCause() instanceof CharacterCodingException ? "save it as UTF-8" : e.getMessage();
            throw new BadInputException("cannot read " + file + ": " + cause, e);
        }
    }

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    /** Returns a scalar with its variables replaced. */
    String text() {
        if (node instanceof ScalarNode scalar) {
            return VARIABLE.matcher(scalar.getValue()).replaceAll(use -> Matcher.quoteReplacement(variable(use)));
        }
        throw error("expected a single value, not a list or a mapping");
    }

    /** Returns a list's items, or else the value itself. */
    List<YamlValue> items() {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream().map(this::with).toList()
                : List.of(this);
    }

    List<String> texts() {
        return items().stream().map(YamlValue::text).toList();
    }

    /** Returns the distinct items, at least one, with ranges such as {@code 2..8 by 2} spelled out. */
    List<String> series() {
        List<String> values = texts().stream()
                .flatMap(text -> spellOut(text).stream())
                .distinct()
                .toList();
        if (values.isEmpty()) {
            throw error("there are no values; give a list, or a rising range such as 1..5");
        }
        return values;
    }

    List<String> spellOut(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return List.of(text);
        }
        long first = Long.parseLong(range.group(1));
        long last = Long.parseLong(range.group(2));
        long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
        StudyFile.requireManageable((double) (last - first) / step, this);
        return LongStream.iterate(first, value -> value <= last, value -> value + step)
                .mapToObj(Long::toString)
                .toList();
    }

    Map<String, YamlValue> members() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected keys with values, as in 'key: value'");
        }
        Map<String, YamlValue> members = new LinkedHashMap<>();
        for (NodeTuple member : mapping.getValue()) {
            YamlValue key = with(member.getKeyNode());
            if (members.put(key.text(), with(member.getValueNode())) != null) {
                throw key.error("'" + key.text() + "' is given twice; keep one");
            }
        }
        return members;
    }

    /** Returns a mapping's member; a scalar has none. */
    Optional<YamlValue> get(String key) {
        return isScalar() ? Optional.empty() : Optional.ofNullable(members().get(key));
    }

    /** Returns the members of a member, if there is one. */
    Map<String, YamlValue> membersOf(String key) {
        return get(key).map(YamlValue::members).orElse(Map.of());
    }

    void allowOnly(Collection<String> keys) {
        members().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error("'" + key + "' means nothing here; use " + String.join(", ", keys));
            }
        });
    }

    BadInputException error(String message) {
        return new BadInputException(place(file, node.getStartMark()) + ": " + message);
    }

    private String variable(MatchResult use) {
        String value = environment.getOrDefault(use.group(1), "");
        if (value.isEmpty() && use.group(2) == null) {
            throw error("the environment variable " + use.group(1) + " is not set; set it");
        }
        return value.isEmpty() ? use.group(2) : value;
    }

    private YamlValue with(Node other) {
        return new YamlValue(file, other, environment);
    }

    private static String place(Path file, Optional<Mark> mark) {
        return file + mark.map(at -> ", line " + (at.getLine() + 1)).orElse("");
    }
}
