package org.waveplan.itest;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one shell, with the sample files in its working directory. The timeout only catches a hang. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class ShellTestBase {
    Path directory;
    LiveShell shell;

    @BeforeAll
    void openShell(@TempDir Path folder) throws IOException {
        directory = folder;
        for (int size : new int[] {5, 6, 8, 18}) {
            Samples.traffic(folder, size);
            Samples.ring(folder, size);
        }
        shell = new LiveShell(folder);
    }

    @AfterAll
    void closeShell() {
        shell.close();
    }
}
