package org.waveplan.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waveplan.model.BadInputException;
import org.waveplan.study.Study.Cell;
import org.waveplan.study.Study.Instance;
import org.waveplan.study.Study.Method;
import org.waveplan.study.Study.Trial;

/** Reads a study file, in the format of docs/studies.md, and spells out its runs. */
public final class StudyFile {
    private static final int MOST_RUNS = 1_000_000;
    private static final Set<String> NO_VALUE = Set.of("~", "null", "");

    private record Service(String name, Level level) {}

    private final YamlValue root;
    private final Catalogue catalogue;
    private final Level top;
    private final String command;
    /** The option that takes each of the services. */
    private final String compared;

    private final Path folder;
    private final List<Long> seeds;
    private final TrialIds ids;
    private final List<Cell> cells = new ArrayList<>();

    private StudyFile(YamlValue root, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.root = root;
        this.top = Level.of("threads", "1")
                .overriddenBy(Level.read(
                        root, "title", "description", "command", "folder", "seeds", "measure", "inputs", "services"));
        this.command = oneOf(
                required(root, "command"), List.copyOf(catalogue.commands().keySet()), word -> word);
        this.compared = catalogue.commands().getOrDefault(command, "");
        Path home = root.file().toAbsolutePath().resolveSibling("");
        this.folder = root.get("folder").map(name -> folder(home, name)).orElse(home);
        this.seeds = root.get("seeds").map(StudyFile::seeds).orElse(List.of(1L));
        this.ids = new TrialIds(folder);
    }

    /** Reads a study; anything wrong with it is a {@link BadInputException} that names the line. */
    public static Study read(Path file, Map<String, String> environment, Catalogue catalogue) {
        return new StudyFile(YamlValue.read(file, environment), catalogue).study();
    }

    private Study study() {
        List<Service> services = root.get("services")
                .map(list -> distinct(list, StudyFile::serviceName).stream()
                        .map(this::service)
                        .toList())
                .orElse(List.of(new Service("default", new Level(Map.of(), Map.of()))));
        for (YamlValue input : distinct(required(root, "inputs"), StudyFile::inputName)) {
            Level level = top.overriddenBy(Level.read(input, "name", "file", "reference"));
            services.forEach(service -> addCells(input, service.name(), level.overriddenBy(service.level())));
        }
        return new Study(
                root.get("title").map(YamlValue::text).orElse(stem(root.file().toString())),
                root.get("description").map(YamlValue::text).orElse(""),
                folder,
                root.get("measure")
                        .map(word -> oneOf(word, measures(), Measure::word))
                        .orElse(Measure.OBJECTIVE),
                List.copyOf(cells));
    }

    private List<Measure> measures() {
        return Stream.concat(
                        Stream.of(Measure.OBJECTIVE, Measure.SCORE),
                        catalogue.measures().stream().map(Measure::new))
                .toList();
    }

    private Service service(YamlValue service) {

        return new Service(
                serviceName(service),
                service.isScalar() ? Level.of(compared, service.text()) : Level.read(service, "name"));
    }

    private void addCells(YamlValue input, String service, Level level) {
        requireManageable((cells.size() + level.pointCount()) * seeds.size(), input);
        List<Map<String, String>> points = level.instancePoints(compared);
        for (int point = 0; point < points.size(); point++) {
            Instance instance =
                    new Instance(inputName(input), points.get(point), references(input, point, points.size()));
            for (Map<String, String> swept : level.methodPoints(compared)) {
                Method method = new Method(service, swept);
                Level fixed = level.at(instance.swept()).at(swept);
                String label = instance.label() + ": " + method.label();
                cells.add(new Cell(
                        instance,
                        method,
                        seeds.stream()
                                .map(seed -> trial(input, label, fixed, seed))
                                .toList()));
            }
        }
    }

    private Trial trial(YamlValue input, String cell, Level level, long seed) {
        List<String> words = new ArrayList<>(List.of(command));
        files(input).forEach(file -> words.add(file.startsWith("-") || file.startsWith("@") ? "./" + file : file));
        words.addAll(level.words());
        words.addAll(List.of("--seed", Long.toString(seed)));
        String threads = String.join(",", level.options().getOrDefault("threads", List.of()));
        if (!threads.matches("[1-9]\\d{0,5}")) {
            throw input.error("'" + threads + "' is no number of threads; give 1 or more");
        }
        String label = cell + ", seed " + seed;
        return new Trial(ids.of(label, words), label, seed, Integer.parseInt(threads), List.copyOf(words));
    }

    private static Map<String, Double> references(YamlValue input, int point, int points) {
        Map<String, Double> references = new LinkedHashMap<>();
        input.membersOf("reference").forEach((name, values) -> {
            List<String> texts = values.texts();
            if (texts.size() != points) {
                throw values.error("'" + name + "' has " + texts.size() + " values for " + points
                        + " instances; give one for each point of the sweep, and ~ where there is none");
            }
            String text = texts.get(point);
            if (text.matches("\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
                references.put(name, Double.valueOf(text));
            } else if (!NO_VALUE.contains(text)) {
                throw values.error("'" + text + "' is no number; give one, or ~ for none");
            }
        });
        return references;
    }

    private static List<String> files(YamlValue input) {
        return input.isScalar()
                ? input.texts()
                : input.get("file").map(YamlValue::texts).orElse(List.of());
    }

    private static String inputName(YamlValue input) {
        return input.get("name")
                .map(YamlValue::text)
                .or(() -> files(input).stream().reduce((first, last) -> last).map(StudyFile::stem))
                .orElseThrow(() -> input.error("this input has no file; give it a 'file' or a 'name'"));
    }

    private static String serviceName(YamlValue service) {
        return service.isScalar() ? service.text() : required(service, "name").text();
    }

    private static String stem(String file) {
        return file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static List<YamlValue> distinct(YamlValue list, Function<YamlValue, String> name) {
        Set<String> seen = new HashSet<>();
        for (YamlValue item : list.items()) {
            if (!seen.add(name.apply(item))) {
                throw item.error("there is a second '" + name.apply(item) + "'; give each its own 'name'");
            }
        }
        if (seen.isEmpty() || seen.contains("")) {
            throw list.error("the list, or a name in it, is empty; fill it in");
        }
        return list.items();
    }

    private static List<Long> seeds(YamlValue seeds) {
        boolean count = seeds.isScalar() && seeds.text().matches("[1-9]\\d{0,14}");
        List<String> texts = count ? seeds.spellOut("1.." + seeds.text()) : seeds.series();
        if ((seeds.isScalar() && seeds.text().equals("0"))
                || !texts.stream().allMatch(text -> text.matches("\\d{1,18}"))) {
            throw seeds.error("these are no seeds; give a count from 1, a list of whole numbers or a range");
        }
        return texts.stream().map(Long::valueOf).toList();
    }

    private static Path folder(Path home, YamlValue name) {
        try {
            Path folder = home.resolve(name.text());
            if (Files.isDirectory(folder)) {
                return folder;
            }
            throw name.error("there is no folder " + folder.normalize() + "; name the one that holds the inputs");
        } catch (InvalidPathException e) {
            throw name.error("this is no folder's name: " + e.getReason());
        }
    }

    private static <T> T oneOf(YamlValue word, List<T> choices, Function<T, String> name) {
        return choices.stream()
                .filter(choice -> name.apply(choice).equals(word.text()))
                .findFirst()
                .orElseThrow(() -> word.error("'" + word.text() + "' is unknown; use one of "
                        + String.join(", ", choices.stream().map(name).toList())));
    }

    private static YamlValue required(YamlValue owner, String key) {
        return owner.get(key).orElseThrow(() -> owner.error("'" + key + "' is missing; add it"));
    }

    static void requireManageable(double runs, YamlValue place) {
        if (runs > MOST_RUNS) {
            throw place.error("this makes more than " + MOST_RUNS + " runs; split the study");
        }
    }
}
