package org.waveplan.engine.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.model.BadInputException;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteKeepsTheOldContentAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("design"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("design");
    }

    @Test
    void anInterruptedThreadStillWrites() {
        Path file = folder.resolve("design");
        Thread.currentThread().interrupt();
        AtomicFiles.write(file, out -> out.write('x'));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("x");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("design"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest"), file);
        AtomicFiles.write(link, out -> out.write('x'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void refusesAFolderAndAMissingFolderInAdvance() {
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder.resolve("no/design")))
                .hasMessageContaining("there is no folder");
    }
}
