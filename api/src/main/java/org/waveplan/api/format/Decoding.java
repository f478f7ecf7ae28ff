package org.waveplan.api.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.model.BadInputException;

/** Turns bytes into text. It trusts, in this order: Unicode's marks, valid UTF-8, the user, an XML declaration. */
final class Decoding {
    private static final int HEAD_BYTES = 1 << 16;
    private static final String FENCE = "```";
    private static final char REPLACEMENT = '\uFFFD';

    private Decoding() {}

    static String head(byte[] bytes) {
        return isBinary(bytes) ? "" : tidy(start(bytes, HEAD_BYTES)).stripLeading();
    }

    /** Text may have a stray control character, but not several in its first few lines. */
    static boolean isBinary(byte[] bytes) {
        return start(bytes, 512).chars().filter(c -> c < '\t').count() > 3;
    }

    private static String start(byte[] bytes, int length) {
        return new String(
                bytes, 0, Math.min(bytes.length, length), wideUnicode(bytes).orElse(UTF_8));
    }

    static String text(byte[] bytes, Supplier<Optional<String>> encoding, Consumer<String> notes) {
        Optional<Charset> wide = wideUnicode(bytes);
        if (wide.isPresent()) {
            return tidy(decode(bytes, wide.get()));
        }
        // Text in a code page is hardly ever valid UTF-8, so one --encoding serves a command with files of both kinds.
        String utf8 = new String(bytes, UTF_8);
        if (utf8.indexOf(REPLACEMENT) < 0 || strictly(bytes, UTF_8).isPresent()) {
            return tidy(utf8);
        }
        Charset charset = encoding.get()
                .map(Decoding::charset)
                .or(() -> declared(bytes))
                .or(() -> utf8.startsWith("\uFEFF") ? Optional.of(UTF_8) : Optional.empty())
                .orElseGet(() -> CodePages.guess(bytes, notes));
        return tidy(decode(bytes, charset));
    }

    static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String decode(byte[] bytes, Charset charset) {
        return strictly(bytes, charset).orElseThrow(() -> {
            String lenient = new String(bytes, charset);
            return new BadInputException("line " + lineOf(lenient, lenient.indexOf(REPLACEMENT)) + " is not valid "
                    + charset + "; save the file again as UTF-8, or name its encoding with --encoding");
        });
    }

    static long lineOf(String text, int offset) {
        return 1
                + text.chars().limit(Math.max(0, offset)).filter(c -> c == '\n').count();
    }

    /** Finds UTF-16 and UTF-32 by their byte-order mark, or UTF-16 by the zero half of its ASCII characters. */
    private static Optional<Charset> wideUnicode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        if (start.equals("ÿþ\0\0") || start.equals("\0\0þÿ")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("ÿþ") || start.startsWith("þÿ")) {
            return Optional.of(start.startsWith("ÿ") ? UTF_16LE : UTF_16BE);
        }
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int index = 0; index < sample; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most > sample / 8 && Math.min(zeros[0], zeros[1]) <= most / 8) {
            return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
        }
        return Optional.empty();
    }

    private static Optional<Charset> declared(byte[] bytes) {
        Matcher declaration = Pattern.compile("<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([^\"']{1,40})")
                .matcher(head(bytes));
        return declaration.lookingAt() ? Optional.of(charset(declaration.group(1))) : Optional.empty();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "the encoding '" + name + "' is unknown; give --encoding a name such as windows-1252 or Shift_JIS",
                    e);
        }
    }

    /** Drops byte-order marks, which joined files have in the middle too, a pasted code fence, and the end-of-file mark of DOS. */
    private static String tidy(String text) {
        String plain = text.replace("\uFEFF", "");
        if (plain.indexOf('\r') >= 0) {
            plain = plain.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        if (plain.startsWith(FENCE) && plain.contains("\n")) {
            int closing = plain.lastIndexOf("\n" + FENCE);
            boolean closed = closing > 0 && plain.substring(closing).strip().equals(FENCE);
            plain = plain.substring(plain.indexOf('\n'), closed ? closing : plain.length());
        }
        return plain.endsWith("\u001A") ? plain.substring(0, plain.length() - 1) : plain;
    }
}
