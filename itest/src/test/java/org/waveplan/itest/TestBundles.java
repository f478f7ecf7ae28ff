package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.waveplan.api.Solver;
import org.waveplan.model.Problem;

/** Makes a vendor's bundle from one of the packages under {@code org.waveplan.itest.vendor}. */
final class TestBundles {
    private TestBundles() {}

    static Path build(Path directory, String name, String version) throws Exception {
        return build(directory, name, version, Map.of());
    }

    static Path build(Path directory, String name, String version, Map<String, String> instructions) throws Exception {
        Path jar = directory.resolve(name + "-" + version + ".jar");
        try (Builder builder = new Builder()) {
            for (Class<?> type : List.of(TestBundles.class, Solver.class, Problem.class)) {
                builder.addClasspath(new File(
                        type.getProtectionDomain().getCodeSource().getLocation().toURI()));
            }
            builder.setBundleSymbolicName("com.example." + name);
            builder.setBundleVersion(version);
            builder.setPrivatePackage("org.waveplan.itest.vendor." + name);
            instructions.forEach(builder::setProperty);
            builder.build().write(jar.toFile());
            assertThat(builder.getErrors()).isEmpty();
        }
        return jar;
    }
}
