package org.waveplan.model;

/** The user's files or options cannot be used. The message names the place, the cause and the remedy. Exit code 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
