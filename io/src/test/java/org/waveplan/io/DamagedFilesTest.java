package org.waveplan.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A cut or mutated file gives contents or a refusal in words, and nothing else. {@code .ci/fuzz} searches further. */
class DamagedFilesTest {
    private static final byte[] TELLING = ",;\t \n\n\"'-.01239eE#[](){}<>/&:=\\Ax".getBytes(UTF_8);

    static final byte[] WORKBOOK = Samples.workbook(Map.entry("Traffic", "|A|B\nA|0|1\nB|2|0"));

    @Property(tries = 2000, seed = "7")
    void text(@ForAll Random random) {
        byte[] sample = Samples.ALL.get(random.nextInt(Samples.ALL.size())).getBytes(UTF_8);
        FuzzTarget.assertReadOrRefused(damage(sample, random), random.nextInt(256), Reading.FORMATS);
    }

    @Property(tries = 40, seed = "7")
    void workbooks(@ForAll Random random) {
        FuzzTarget.assertReadOrRefused(damage(WORKBOOK, random), random.nextInt(256), Reading.FORMATS);
    }

    static byte[] damage(byte[] sample, Random random) {
        byte[] file = sample;
        for (int edits = 1 + random.nextInt(4); edits > 0 && file.length > 0; edits--) {
            int at = random.nextInt(file.length);
            int end = Math.min(file.length, at + 1 + random.nextInt(12));
            byte[] telling = {TELLING[random.nextInt(TELLING.length)]};
            file = switch (random.nextInt(6)) {
                case 0 -> Arrays.copyOf(file, at);
                case 1 -> splice(file, at, end, new byte[0]);
                case 2 -> splice(file, at, at, Arrays.copyOfRange(file, at, end));
                case 3 -> splice(file, at, at, telling);
                case 4 -> splice(file, at, at + 1, telling);
                default -> splice(file, at, at + 1, new byte[] {(byte) random.nextInt(256)});
            };
        }
        return file;
    }

    private static byte[] splice(byte[] file, int from, int to, byte[] replacement) {
        byte[] result = Arrays.copyOf(file, file.length - (to - from) + replacement.length);
        System.arraycopy(replacement, 0, result, from, replacement.length);
        System.arraycopy(file, to, result, from + replacement.length, file.length - to);
        return result;
    }
}
