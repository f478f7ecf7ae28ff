package org.waveplan.console.shell;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Where the shell's input comes from. */
interface Lines extends Closeable {
    /** Returns the next whole statement, or nothing at the end of the input. */
    Optional<String> next() throws IOException;
}
