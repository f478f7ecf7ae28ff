package org.waveplan.model;

/** A design breaks a rule of its problem. */
public final class InvalidDesignException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InvalidDesignException(String message) {
        super(message);
    }
}
