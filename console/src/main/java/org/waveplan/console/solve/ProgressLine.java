package org.waveplan.console.solve;

import java.io.PrintWriter;
import java.util.Locale;
import org.waveplan.api.report.TextTable;
import org.waveplan.engine.job.Job;

/** The line that a terminal shows, and keeps rewriting, while a run goes on. */
final class ProgressLine {
    private static final long REFRESH_MILLIS = 200;
    private static final int WIDTH = 79;

    private ProgressLine() {}

    /** Waits for the job to end. */
    static void follow(Job job, PrintWriter err) throws InterruptedException {
        try {
            while (!job.await(REFRESH_MILLIS)) {
                job.progress().ifPresent(progress -> show(text(progress), err));
            }
        } finally {
            erase(err);
        }
    }

    static void erase(PrintWriter err) {
        show("", err);
    }

    static String time(Job.Progress progress) {
        return Double.isFinite(progress.secondsLeft())
                ? String.format(Locale.ROOT, "%.1f s left", progress.secondsLeft())
                : String.format(Locale.ROOT, "%.1f s so far", progress.seconds());
    }

    private static String text(Job.Progress progress) {
        return (progress.label() + "  best " + TextTable.figure(progress.best()) + "  bound "
                        + TextTable.figure(progress.bound()) + "  " + time(progress) + "  (Ctrl-C keeps it)")
                .strip();
    }

    private static void show(String text, PrintWriter err) {
        if (Boolean.getBoolean("waveplan.terminal.err")) {
            err.print("\r" + (text + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
            err.flush();
        }
    }
}
