package org.waveplan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.TableFormat;

/** The time to read a named CSV matrix, once and in a new JVM as a command does. Add {@code -prof gc} for memory. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmn128m", "-Xmx2g"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Thread)
public class LoadBenchmark {
    @Param({"1000", "2000", "4000"})
    public int nodes;

    private byte[] file;

    /** Writes volumes from 0.00 to 999.99. */
    @Setup
    public void create() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < nodes; column++) {
            text.append(",Site ").append(column);
        }
        for (int row = 0; row < nodes; row++) {
            text.append("\nSite ").append(row);
            for (int column = 0; column < nodes; column++) {
                int cents = row == column ? 0 : random.nextInt(100_000);
                text.append(',')
                        .append(cents / 100)
                        .append('.')
                        .append(cents / 10 % 10)
                        .append(cents % 10);
            }
        }
        file = text.toString().getBytes(UTF_8);
    }

    @Benchmark
    public Contents matrix() {
        return new TableFormat().read(new Source(file, Need.DEMANDS, Map.of(), note -> {}));
    }
}
