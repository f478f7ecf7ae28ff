package org.waveplan.api.format;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one kind of file. Register it as a service with {@link FormatService}. Implementations must be thread-safe.
 *
 * <p>A format reports what the file says. The platform then leaves out self-loops and traffic from a node to itself,
 * with a note, and matches names between files.
 */
@ConsumerType
public interface Format {
    /** How well a file fits a format. The best fit reads it; among equals, the highest service ranking. */
    enum Match {
        /** The file is something else. */
        NONE,
        /** The syntax fits, as any text fits a table. */
        POSSIBLE,
        /** The file bears this format's marks. */
        CERTAIN
    }

    /** Judges a file by its content. Every format is asked about every file, so look at {@link Source#head} first. */
    Match recognise(Source source);

    /**
     * Reads the file.
     *
     * @throws org.waveplan.model.BadInputException naming the place, the cause and the remedy; the platform adds the
     *     file's name
     */
    Contents read(Source source);
}
