package org.waveplan.api.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.waveplan.model.BadInputException;

/**
 * Picks the code page in which a file's words look like words, and says so, or else asks for it.
 *
 * <p>Four common Windows code pages are tried here first, since juniversalchardet does worse on them: it takes Polish
 * and Czech for windows-1252, and cannot tell a few names in Shift JIS. It knows the other scripts, given enough text.
 */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final double CONVINCING = 0.9;

    /** On a couple of Chinese or Korean names the library answers wrongly, and on a dozen rightly. */
    private static final int MIN_FOREIGN_BYTES = 48;

    private static final Pattern FOREIGN_WORD = Pattern.compile("[A-Za-z]{0,30}+[^\\x00-\\x7F][A-Za-z\\x80-\\uFFFF]*+");

    /** A Latin word has few accented letters in a row; punctuation and currency signs may stand anywhere. */
    private static final String LATIN = "(?!.*[\\p{L}&&[^A-Za-z]]{4})(?!.*\\p{Ll}[\\p{Lu}&&[^A-Z]])(?!£\\p{L})"
            + "[\\p{IsLatin}\\p{Pd}\\p{Pi}\\p{Pf}\\h€£°µ×…„·²]+";

    private record Candidate(String charset, String word) {}

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("windows-1252", LATIN),
            new Candidate("windows-1250", LATIN),
            new Candidate("windows-1251", "[«№]?(?:[А-ЯЁЄІЇ]?[а-яёєії]+|[А-ЯЁЄІЇ]{1,4}|\\p{Pd})»?"),
            new Candidate("windows-31j", "[A-Za-z\\p{IsHan}\\u3000-\\u30FF\\uFF01-\\uFF5E]+"));

    private CodePages() {}

    static Charset guess(byte[] bytes, Consumer<String> notes) {
        int first = 0;
        while (bytes[first] >= 0) {
            first++;
        }
        byte[] sample = Arrays.copyOfRange(
                bytes, Math.max(0, first - 30), (int) Math.min(bytes.length, (long) first + SAMPLE_BYTES));
        Charset best = ISO_8859_1;
        double bestShare = 0;
        for (Candidate candidate : CANDIDATES) {
            Charset charset = Charset.forName(candidate.charset());
            double share = shareOfWords(new String(sample, charset), Pattern.compile(candidate.word()));
            if (share > bestShare) {
                best = charset;
                bestShare = share;
            }
        }
        if (bestShare < CONVINCING) {
            int offset = first;
            best = otherScript(sample)
                    .orElseThrow(
                            () -> new BadInputException("line " + Decoding.lineOf(new String(bytes, ISO_8859_1), offset)
                                    + " is not UTF-8, and the code page cannot be told; name it with --encoding, such as"
                                    + " windows-1252, windows-1251, Shift_JIS or GBK"));
        }
        Matcher example = FOREIGN_WORD.matcher(new String(sample, best));
        notes.accept("not UTF-8, so read as " + best + (example.find() ? ", which gives '" + example.group() + "'" : "")
                + "; if that is wrong, name the code page with --encoding");
        return best;
    }

    private static Optional<Charset> otherScript(byte[] sample) {
        long foreign =
                IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
        long broken =
                new String(sample, UTF_8).chars().filter(c -> c == '\uFFFD').count();
        // A few broken bytes among many good ones are damage to UTF-8, and no code page.
        if (foreign < MIN_FOREIGN_BYTES || 4 * broken < foreign) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        // The library falls back on windows-1252, which has already failed.
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> !name.equalsIgnoreCase("windows-1252") && Charset.isSupported(name))
                .map(Charset::forName);
    }

    private static double shareOfWords(String text, Pattern word) {
        return FOREIGN_WORD
                .matcher(text)
                .results()
                .mapToInt(found -> word.matcher(found.group()).matches() ? 1 : 0)
                .average()
                .orElse(0);
    }
}
