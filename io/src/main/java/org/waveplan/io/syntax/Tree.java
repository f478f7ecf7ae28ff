package org.waveplan.io.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.waveplan.model.BadInputException;

/**
 * An XML element or attribute, a JSON value or a GML pair: a name, and text or children. Names are compared without
 * regard to case. The members of a JSON array have no name.
 */
public final class Tree {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Tree MISSING = new Tree("", 0);

    private final String name;
    private final int line;
    private String text = "";
    private List<Tree> children = List.of();

    private Tree(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** Returns a value that stands alone. */
    public static Tree leaf(String name, String text, int line) {
        Tree leaf = new Tree(name, line);
        leaf.text = text;
        return leaf;
    }

    /** Returns a tree without a name that holds these. */
    public static Tree of(List<Tree> children) {
        Tree tree = new Tree("", 0);
        tree.children = children;
        return tree;
    }

    public int line() {
        return line;
    }

    public String name() {
        return name;
    }

    /** Returns the name as a value, for JSON whose keys are data. */
    public Tree nameAsValue() {
        return leaf("key", name, line);
    }

    public String text() {
        return text;
    }

    public List<Tree> children() {
        return children;
    }

    public List<Tree> all(String childName) {
        return children.stream()
                .filter(child -> child.name.equalsIgnoreCase(childName))
                .toList();
    }

    public boolean has(String childName) {
        return child(childName) != MISSING;
    }

    /** Returns the first child of the first of these names that occurs, or else an empty tree. */
    public Tree child(String... names) {
        for (String wanted : names) {
            for (Tree child : children) {
                if (child.name.equalsIgnoreCase(wanted)) {
                    return child;
                }
            }
        }
        return MISSING;
    }

    /** Returns the first text that a child of one of these names has, or else nothing. */
    public String firstText(String... names) {
        for (String wanted : names) {
            for (Tree child : children) {
                if (!child.text.isEmpty() && child.name.equalsIgnoreCase(wanted)) {
                    return child.text;
                }
            }
        }
        return "";
    }

    /** Returns a child that must be there and have text. */
    public Tree required(String childName) {
        Tree child = child(childName);
        if (child.text.isEmpty()) {
            throw refusal((name.isEmpty() ? "an entry" : Words.quote(name)) + " has no '" + childName + "'; add it");
        }
        return child;
    }

    public boolean isNumber() {
        return NUMBER.matcher(text).matches();
    }

    /** Reads the text as a volume: a finite number, 0 or more. */
    public double volume() {
        double volume = isNumber() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(volume) || volume < 0) {
            throw refusal("the volume " + Words.quote(text) + " is not a finite number, 0 or more; correct it");
        }
        return volume;
    }

    public boolean isTrue() {
        return text.equalsIgnoreCase("true") || text.equals("1");
    }

    public BadInputException refusal(String message) {
        return new BadInputException(line > 0 ? "line " + line + ": " + message : message);
    }

    /** Builds a tree from the top down, within the limits on size and nesting. */
    public static final class Builder {
        private final Tree root = new Tree("", 0);
        private final Deque<Tree> open = new ArrayDeque<>(List.of(root));
        private long items;

        /** Starts a child of the innermost open tree. */
        public void open(String name, int line) {
            Limits.NESTING.check(open.size());
            Limits.ITEMS.check(++items);
            Tree parent = open.element();
            if (parent.children.isEmpty()) {
                parent.children = new ArrayList<>(4);
            }
            Tree child = new Tree(name, line);
            parent.children.add(child);
            open.push(child);
        }

        /** Gives the innermost open tree this text, unless it has some. */
        public void text(String text) {
            if (open.element().text.isEmpty()) {
                open.element().text = text.strip();
            }
        }

        /** Ends the innermost open tree, offering it this text. */
        public void close(String text) {
            text(text);
            open.pop();
        }

        public void leaf(String name, String text, int line) {
            open(name, line);
            close(text);
        }

        /** Returns how many trees are open. */
        public int depth() {
            return open.size() - 1;
        }

        /** Returns a tree without a name that holds the outermost ones. */
        public Tree root() {
            return root;
        }
    }
}
