package org.waveplan.kit;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waveplan.model.BadInputException;

/**
 * An example project, to be copied under another name. It has one package, under {@code com.example}.
 *
 * @param root the distribution's folder
 */
record Template(Path root, Path example, String examplePackage) {
    private static final String PREFIX = "vendor-";
    private static final Map<String, String> SYNONYMS = Map.of("strategy", "rwa", "rwa-strategy", "rwa");
    /** The name in a service's annotation, or a problem's constant. A problem's own solver stays the default. */
    private static final String SERVICE_NAME = "(\\b(?:name|KIND) = )\"(?!auto\")[^\"]*\"";

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,59}");

    static Template of(Path root, String kind) throws IOException {
        List<String> kinds = names(root.resolve("examples")).stream()
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .toList();
        String wanted = kind.toLowerCase(Locale.ROOT);
        wanted = SYNONYMS.getOrDefault(wanted, wanted);
        if (!kinds.contains(wanted)) {
            throw new BadInputException(
                    "there is no kind of plug-in '" + kind + "'; choose from " + String.join(", ", kinds));
        }
        Path example = root.resolve("examples").resolve(PREFIX + wanted);
        return new Template(
                root,
                example,
                names(example.resolve("src/main/java/com/example")).get(0));
    }

    /** Writes the whole project or nothing, and returns its name, which is the folder's. */
    String writeTo(Path project) throws IOException {
        String name = String.valueOf(project.getFileName());
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "'" + name + "' is no name for a plug-in; begin with a letter, and use letters, digits, - and _");
        }
        if (Files.exists(project, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(project + " exists already; choose another name");
        }
        Path draft = project.resolveSibling("." + name + "-" + UUID.randomUUID());
        try {
            for (Path file : files()) {
                Path copy = draft.resolve(example.relativize(file)
                        .toString()
                        .replace(
                                Path.of("com", "example", examplePackage).toString(),
                                Path.of("com", "example", packageOf(name)).toString()));
                Files.createDirectories(copy.resolveSibling(""));
                Files.writeString(copy, renamed(Files.readString(file), name));
            }
            Files.move(draft, project);
        } catch (FileSystemException unwritable) {
            throw new BadInputException(
                    "cannot write " + project + " (" + unwritable + "); choose another place", unwritable);
        }
        return name;
    }

    private String renamed(String text, String name) {
        String distribution =
                root.toString().replace('\\', '/').replace("&", "&amp;").replace("<", "&lt;");
        return text.replace("com.example." + examplePackage, "com.example." + packageOf(name))
                .replaceAll(SERVICE_NAME, "$1\"" + name + '"')
                .replace(">" + example.getFileName() + "<", ">" + name + "<")
                .replaceFirst("(?s)\\s*<profiles>.*</profiles>", "")
                .replaceFirst(
                        "<waveplan>.*</waveplan>",
                        Matcher.quoteReplacement("<waveplan>" + distribution + "</waveplan>"));
    }

    /** The suffix keeps a name such as {@code default} from being a keyword. */
    private static String packageOf(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "") + "plugin";
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> sources = Files.walk(example.resolve("src"))) {
            return Stream.concat(Stream.of(example.resolve("pom.xml")), sources.filter(Files::isRegularFile))
                    .toList();
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        }
    }
}
