package org.waveplan.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the start script makes of its environment. The JVM only prints its settings, which takes no time. */
class LauncherTest {
    @ParameterizedTest
    @CsvSource({
        "TERM=dumb, UseSerialGC += true",
        "WAVEPLAN_OPTS=-XX:+UseParallelGC, UseParallelGC += true",
        "WAVEPLAN_OPTS=-XX:+UseGCOverheadLimit, UseSerialGC += true",
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC, UseG1GC += true",
        "LANG=C, sun.jnu.encoding = UTF-8",
        "LC_CTYPE=UTF-8, sun.jnu.encoding = UTF-8",
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8, sun.jnu.encoding = UTF-8",
        "SLURM_MEM_PER_NODE=2048, MaxHeapSize += 1073741824",
        "SLURM_MEM_PER_CPU=128 SLURM_CPUS_ON_NODE=2, MaxNewSize += 33554432",
        "SLURM_MEM_PER_NODE=2048 WAVEPLAN_OPTS=-Xmx1536m, MaxHeapSize += 1610612736",
    })
    void javaStartsWithTheRightSettings(String variables, String setting, @TempDir Path directory) throws Exception {
        ProcessBuilder builder = new Waveplan(directory).process().redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*|SLURM_.*"));
        for (String variable : variables.split(" ", -1)) {
            String[] nameAndValue = variable.split("=", 2);
            builder.environment().put(nameAndValue[0], nameAndValue[1]);
        }
        builder.environment()
                .merge("WAVEPLAN_OPTS", " -XX:+PrintFlagsFinal -XshowSettings:properties -version", String::concat);
        Process java = builder.start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).containsPattern(setting);
        assertThat(java.waitFor()).isZero();
    }
}
