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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("one.so", "two.so", "contents.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"one.so two.so contents.txt", "one.so two.so", "two.so", "contents.txt"})
    void aFolderThatLostFilesIsFilledAgain(String lost) throws IOException {
        Path folder = NativeCache.unpacked(jar(), home.resolve("cache/natives"));
        for (String name : lost.split(" ", -1)) {
            Files.delete(folder.resolve(name));
        }

        assertThat(NativeCache.unpacked(jar(), folder)).isEqualTo(folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("one.so", "two.so", "contents.txt");
    }

    @Test
    void aLibraryThatWasCutShortIsReplaced() throws IOException {
        Path folder = NativeCache.unpacked(jar(), home.resolve("cache/natives"));
        Files.writeString(folder.resolve("one.so"), "or");

        assertThat(NativeCache.unpacked(jar(), folder).resolve("one.so")).hasContent("ortools-any/one.so");
    }

    @Test
    void aHomeThatCannotBeWrittenFallsBackToATemporaryFolder() throws IOException {
        Path blocked = Files.createFile(home.resolve("cache")).resolve("natives");

        assertThat(NativeCache.unpacked(jar(), blocked).resolve("one.so")).hasContent("ortools-any/one.so");
    }
}
