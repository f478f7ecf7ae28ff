package org.waveplan.lp.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
    @TempDir
    Path home;

    private URL jar() throws IOException {
        Path jar = home.resolve("natives.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("META-INF/MANIFEST.MF", "ortools-any/one.so", "ortools-any/two.so")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.getBytes(UTF_8));
            }
        }
        return jar.toUri().toURL();
    }

    @Test
    void racingUnpackersShareOneCompleteFolder() throws Exception {
        URL jar = jar();
        Path folder = home.resolve("cache/natives");
        Callable<String> unpack =
                () -> Files.readString(NativeCache.unpacked(jar, folder).resolve("two.so"));
        ExecutorService threads = Executors.newFixedThreadPool(8);

        for (Future<String> read : threads.invokeAll(Collections.nCopies(8, unpack))) {
            assertThat(read.get()).isEqualTo("ortools-any/two.so");
        }
        threads.shutdown();
        assertThat(folder.getParent().toFile().list()).containsExactly("natives");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("one.so", "two.so");
    }

    @Test
    void aHomeThatCannotBeWrittenFallsBackToATemporaryFolder() throws IOException {
        Path blocked = Files.createFile(home.resolve("cache")).resolve("natives");

        assertThat(NativeCache.unpacked(jar(), blocked).resolve("one.so")).hasContent("ortools-any/one.so");
    }
}
