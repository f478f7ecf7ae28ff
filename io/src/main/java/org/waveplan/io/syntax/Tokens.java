package org.waveplan.io.syntax;

import org.waveplan.model.BadInputException;

/** Cuts the text of GML, DOT or SNDlib into words, quoted strings and punctuation. {@code #} starts a comment. */
public final class Tokens {
    private final String text;
    private final String punctuation;
    private final boolean dot;
    private int at;
    private int line = 1;
    private int tokenLine = 1;
    private String token = "";
    private boolean quoted;
    private boolean ended;

    private Tokens(String text, String punctuation, boolean dot) {
        this.text = text;
        this.punctuation = punctuation;
        this.dot = dot;
    }

    /** Starts on text in which each of these characters is a token. */
    public static Tokens of(String text, String punctuation) {
        return new Tokens(text, punctuation, false).advance();
    }

    /** Starts on DOT, which also has arrows, backslash escapes, strings in angle brackets and the comments of C. */
    public static Tokens ofDot(String text) {
        return new Tokens(text, "{}[];,=:+", true).advance();
    }

    public boolean hasNext() {
        return !ended;
    }

    public int line() {
        return tokenLine;
    }

    /** Says whether this keyword or punctuation comes next. */
    public boolean sees(String expected) {
        return !ended && !quoted && token.equalsIgnoreCase(expected);
    }

    /** Passes this keyword or punctuation if it comes next. */
    public boolean take(String expected) {
        boolean seen = sees(expected);
        if (seen) {
            advance();
        }
        return seen;
    }

    public void expect(String expected) {
        if (!take(expected)) {
            throw unexpected("'" + expected + "'");
        }
    }

    /** Takes a word or a quoted string; {@code what} names it in a refusal. */
    public Tree word(String what) {
        if (ended || (!quoted && (punctuation.contains(token) || (dot && (sees("--") || sees("->")))))) {
            throw unexpected(what);
        }
        Tree word = Tree.leaf(what, token, tokenLine);
        advance();
        return word;
    }

    private BadInputException unexpected(String what) {
        return new BadInputException("line " + tokenLine + ": expected " + what
                + (ended
                        ? " but the file ends; it may have been cut short"
                        : " but found " + Words.quote(token) + "; correct it"));
    }

    private Tokens advance() {
        skipSpaceAndComments();
        ended = at == text.length();
        if (ended) {
            return this;
        }
        tokenLine = line;
        boolean markup = dot && text.charAt(at) == '<';
        quoted = markup || text.charAt(at) == '"';
        if (quoted) {
            token = markup ? markup() : string();
            return this;
        }
        int start = at;
        if (atArrow()) {
            at += 2;
        } else if (punctuation.indexOf(text.charAt(at++)) < 0) {
            while (at < text.length() && !atEndOfWord()) {
                at++;
            }
        }
        token = text.substring(start, at);
        return this;
    }

    private boolean atEndOfWord() {
        char c = text.charAt(at);
        // A plus sign parts strings, and is no end of a word such as 1e+3.
        return atSpace()
                || (c != '+' && punctuation.indexOf(c) >= 0)
                || atArrow()
                || (dot && (c == '"' || text.startsWith("//", at) || text.startsWith("/*", at)));
    }

    private boolean atSpace() {
        return text.charAt(at) <= ' ' || text.charAt(at) == '\u00A0';
    }

    private boolean atArrow() {
        return dot && (text.startsWith("--", at) || text.startsWith("->", at));
    }

    private void skipSpaceAndComments() {
        while (at < text.length()) {
            if (text.charAt(at) == '#' || (dot && text.startsWith("//", at))) {
                skipPast("\n");
            } else if (dot && text.startsWith("/*", at)) {
                skipPast("*/");
            } else if (atSpace()) {
                pass();
            } else {
                return;
            }
        }
    }

    private void skipPast(String end) {
        int found = text.indexOf(end, at);
        int after = found < 0 ? text.length() : found + end.length();
        while (at < after) {
            pass();
        }
    }

    private char pass() {
        line += text.charAt(at) == '\n' ? 1 : 0;
        return text.charAt(at++);
    }

    private String string() {
        StringBuilder string = new StringBuilder();
        for (at++; at < text.length(); ) {
            char c = pass();
            if (c == '"') {
                return string.toString();
            }
            if (dot && c == '\\' && at < text.length()) {
                string.append(escaped(pass()));
            } else {
                string.append(c);
            }
        }
        throw new BadInputException("line " + tokenLine + ": a quote is not closed; the file may have been cut short");
    }

    private static String escaped(char c) {
        return switch (c) {
            case '"', '\\' -> String.valueOf(c);
            case 'n', 'l', 'r' -> " ";
            case '\n' -> "";
            default -> "\\" + c;
        };
    }

    /** Returns the text of an HTML-like string, with a space for each line break or cell. */
    private String markup() {
        StringBuilder words = new StringBuilder();
        int depth = 0;
        while (at < text.length()) {
            char c = pass();
            if (c == '<'
                    && depth++ > 0
                    && (text.regionMatches(true, at, "br", 0, 2) || text.regionMatches(true, at, "td", 0, 2))) {
                words.append(' ');
            } else if (c == '>' && --depth == 0) {
                return Words.unescape(
                        Tree.leaf("label", words.toString().strip().replaceAll("\\s++", " "), tokenLine));
            } else if (depth == 1 && c != '<' && c != '>') {
                words.append(c);
            }
        }
        throw new BadInputException("line " + tokenLine + ": a '<' is not closed; the file may have been cut short");
    }
}
