package org.waveplan.itest;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The layout of docs/development.md, checked on the bundles that are shipped. */
class ArchitectureTest {
    private static final List<String> PLATFORM = List.of("engine", "console", "report", "study");
    private static final List<String> PROBLEMS =
            List.of("topology", "converters", "rwa", "backbone", "groom", "spectrum", "dynamic");

    private static JavaClasses classes;

    @BeforeAll
    static void importBundles() throws IOException {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        List<JarFile> jars = new ArrayList<>();
        for (Path bundle : bundles()) {
            jars.add(new JarFile(bundle.toFile()));
        }
        classes = new ClassFileImporter()
                .withImportOption(location -> location.contains("!/org/waveplan/"))
                .importJars(jars);
        for (JarFile jar : jars) {
            jar.close();
        }
    }

    /** The exceptions serve {@code Run.light} and {@code Contents.homes}, which the released API has. */
    @Test
    void thePlatformUsesNoClassOfAProblem() {
        String[] ofProblems = Stream.concat(
                        PROBLEMS.stream().map(problem -> "org.waveplan.*." + problem + ".."),
                        Stream.of("org.waveplan.problem..", "org.waveplan.search..", "org.waveplan.solver.."))
                .toArray(String[]::new);
        noClasses()
                .that(resideInAnyPackage(PLATFORM.stream()
                                .map(part -> "org.waveplan." + part + "..")
                                .toArray(String[]::new))
                        .and(not(belongTo(simpleName("SupervisedRun")))))
                .should()
                .dependOnClassesThat(resideInAnyPackage(ofProblems).and(not(simpleName("OxcPair"))))
                .check(classes);
    }

    /** {@code --rwa} is an option of every run, so that one word has its constant. */
    @Test
    void thePlatformSpellsNoProblemsName() throws IOException {
        List<String> spelt = new ArrayList<>();
        for (String part : PLATFORM) {
            try (Stream<Path> files = Files.walk(Path.of("..", part, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String source = Files.readString(file);
                    PROBLEMS.stream()
                            .filter(problem -> source.contains('"' + problem + '"'))
                            .forEach(problem -> spelt.add(file.getFileName() + " " + problem));
                }
            }
        }
        assertThat(spelt).containsExactly("Kind.java rwa");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.waveplan.(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void theBundlesAreThoseOfTheBndrun() throws IOException {
        Properties run = new Properties();
        run.load(new StringReader(Files.readString(Path.of("../launcher/waveplan.bndrun"))));
        List<String> shipped = new ArrayList<>();
        for (Path bundle : bundles()) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                Attributes headers = jar.getManifest().getMainAttributes();
                String name = headers.getValue("Bundle-SymbolicName");
                shipped.add(name);
                if (name.startsWith("org.waveplan.") && !name.matches("org.waveplan.(api|model)")) {
                    assertThat(headers.getValue("Export-Package"))
                            .as("exports of %s", name)
                            .isNull();
                }
            }
        }
        assertThat(shipped)
                .containsExactlyInAnyOrder(run.getProperty("-runbundles")
                        .replaceAll(";version='[^']*'", "")
                        .split(",\\s*"));
    }

    private static List<Path> bundles() throws IOException {
        try (Stream<Path> files = Files.list(Waveplan.DISTRIBUTION.resolve("bundles"))) {
            return files.toList();
        }
    }
}
