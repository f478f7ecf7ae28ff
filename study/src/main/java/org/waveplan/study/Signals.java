package org.waveplan.study;

/** Tells Ctrl-C from the other signals that end the process, all of which reach a command as an interrupt. */
final class Signals {
    private Signals() {}

    /**
     * Returns whether the process is ending because of a lost connection or a plain {@code kill}. Java has no supported
     * way to ask, but it handles a signal on a thread of that name, which lives until the process has ended.
     */
    static boolean hungUpOrTerminated() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().matches("SIG(HUP|TERM) handler"));
    }
}
