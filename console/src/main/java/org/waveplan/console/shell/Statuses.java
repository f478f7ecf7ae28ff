package org.waveplan.console.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.JobListener;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.waveplan.console.command.ExitCode;

/**
 * Carries exit codes through a Gogo script. Gogo runs every statement as a job of its own.
 * Its {@code &&} and {@code ||} read a job's error, which it does not hand up, and its other control words
 * read only values and exceptions. Thread-safe.
 */
final class Statuses implements JobListener {
    /** Ends the body of a {@code try} at a command that failed and has said why. */
    static final class Failed extends Exception {
        private static final long serialVersionUID = 1;

        final int code;

        Failed(int code) {
            super("exit code " + code, null, false, false);
            this.code = code;
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // A script prints it, and has no use for the name of the class.
        public String toString() {
            return String.valueOf(getMessage());
        }
    }

    /** What a control word is doing with the block that it runs now. */
    enum Block {
        CONDITION,
        TRY
    }

    private record Failure(Job statement, int code) {}

    /** The failures that no {@code ||}, condition or {@code catch} has dealt with, in their order. */
    private final List<Failure> open = new ArrayList<>();
    /** The exit code of each statement that is a command of ours, or that ends in one. */
    private final Map<Job, Integer> codes = new HashMap<>();

    /** The statement right around each other one. A job's own parent is the outermost. */
    private final Map<Job, Job> outer = new HashMap<>();
    /** The statement that began last inside each other one, and under null the last of the line itself. */
    private final Map<@Nullable Job, Job> latestWithin = new HashMap<>();

    private final Map<Job, Block> blocks = new HashMap<>();

    /** Records how the current statement's command has ended. */
    synchronized void record(int code) throws Failed {
        Process process = Process.Utils.current();
        Job statement = process.job();
        codes.put(statement, code);
        if (code == ExitCode.DONE || !isWantedForItsValue(statement)) {
            process.error(code);
        }
        if (code != ExitCode.DONE) {
            open.add(new Failure(statement, code));
            if (process.equals(lastProcess(statement)) && endsATry(statement)) {
                throw new Failed(code);
            }
        }
    }

    /** Returns the exit code of the line's first open failure, and begins a new line. */
    synchronized int endLine() {
        int code = open.isEmpty() ? ExitCode.DONE : open.get(0).code();
        open.clear();
        codes.clear();
        outer.clear();
        latestWithin.clear();
        return code;
    }

    /** Says that the current control word begins a block, and returns the number of failures before it. */
    synchronized int enter(Block block) {
        blocks.put(Process.Utils.current().job(), block);
        return open.size();
    }

    /** Ends the block, and returns the exit code of its last statement if that has one. */
    synchronized Optional<Integer> leave() {
        Process control = Process.Utils.current();
        blocks.remove(control.job());
        control.error(ExitCode.DONE);
        return Optional.ofNullable(codes.remove(control.job()));
    }

    /** Deals with the failures of the current control word's block, and returns the first one's code. */
    synchronized Optional<Integer> handleFailures(int earlier) {
        Job control = Process.Utils.current().job();
        List<Failure> inside = open.stream()
                .skip(earlier)
                .filter(failure -> isWithin(failure.statement(), control))
                .toList();
        open.removeAll(inside);
        return inside.stream().findFirst().map(Failure::code);
    }

    @Override
    public synchronized void jobChanged(Job statement, Job.Status previous, Job.Status current) {
        if (previous == Job.Status.Created) {
            // Gogo starts a statement on the thread of the one around it.
            Process starter = Process.Utils.current();
            if (starter != null) {
                outer.put(statement, starter.job());
            }
            Job before = latestWithin.put(outer.get(statement), statement);
            if (before != null && textBeside(statement, -1, 2).equals("||")) {
                open.removeIf(failure -> isWithin(failure.statement(), before));
            }
        } else if (previous == Job.Status.Foreground && current == Job.Status.Done && outer.containsKey(statement)) {
            handUp(statement, outer.get(statement));
        }
    }

    private void handUp(Job statement, Job around) {
        boolean had = codes.remove(around) != null;
        boolean has = codes.containsKey(statement) && !isWantedForItsValue(statement);
        int error = has && statement.result().exception() == null
                ? statement.result().error()
                : ExitCode.DONE;
        if (has) {
            codes.put(around, error);
        }
        if (has || had) {
            lastProcess(around).error(error);
        }
    }

    private boolean endsATry(Job failed) {
        for (Job statement = failed; statement != null; statement = outer.get(statement)) {
            if (blocks.containsKey(statement)) {
                return blocks.get(statement) == Block.TRY;
            }
            if (List.of("&&", "||").contains(textBeside(statement, 1, 2))) {
                return false;
            }
        }
        return false;
    }

    /** Gogo drops the value of a statement with an error, but {@code job = (topology ...)} must keep a failed job. */
    private boolean isWantedForItsValue(Job statement) {
        Job around = outer.get(statement);
        return around != null
                && textBeside(statement, -1, 1).equals("(")
                && textBeside(statement, 1, 1).equals(")")
                && around.command().charAt(0) != '(';
    }

    private boolean isWithin(@Nullable Job statement, Job around) {
        return statement != null && (statement.equals(around) || isWithin(outer.get(statement), around));
    }

    private static Process lastProcess(Job statement) {
        return statement.processes().get(statement.processes().size() - 1);
    }

    /**
     * Returns the next characters that are not blank, before or after a statement. Gogo does not tell which operator
     * stands there, but a token is a window on its whole script.
     */
    private static String textBeside(Job statement, int direction, int count) {
        Token token = (Token) statement.command();
        StringBuilder text = new StringBuilder();
        try {
            for (int at = direction < 0 ? -1 : token.length(); text.length() < count; at += direction) {
                if (!Character.isWhitespace(token.charAt(at))) {
                    text.append(token.charAt(at));
                }
            }
            return text.toString();
        } catch (IndexOutOfBoundsException endOfScript) {
            return "";
        }
    }
}
