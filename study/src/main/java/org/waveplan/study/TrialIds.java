package org.waveplan.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Names a run after all that decides its outcome, so that a file of that name is never stale. */
final class TrialIds {
    private static final int LONGEST_LABEL = 80;
    private static final int DIGEST_BYTES = 6;

    private final Path folder;
    private final Map<String, String> meanings = new HashMap<>();

    TrialIds(Path folder) {
        this.folder = folder;
    }

    String of(String label, List<String> words) {
        String readable = label.replaceAll("[^A-Za-z0-9.]+", "-").replaceFirst("^[-.]+", "");
        List<String> meant = words.stream()
                .map(word -> meanings.computeIfAbsent(word, this::meaning))
                .toList();
        return readable.substring(0, Math.min(readable.length(), LONGEST_LABEL)) + "-"
                + digest(label + "\0" + String.join("\0", meant));
    }

    /** A word that names a file stands for that file's content, wherever the file lies. */
    private String meaning(String word) {
        try {
            Path file = folder.resolve(word);
            if (!Files.isRegularFile(file)) {
                return word;
            }
            MessageDigest content = sha256();
            try (InputStream in = Files.newInputStream(file)) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), content));
            }
            return file.getFileName() + "\0" + HexFormat.of().formatHex(content.digest());
        } catch (IOException | InvalidPathException unreadable) {
            // If the word is meant as a file, the run itself reports why it cannot be read.
            return word;
        }
    }

    static String digest(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)), 0, DIGEST_BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
