package org.waveplan.model;

/** No feasible design was found. Exit code 3. */
public final class NoDesignException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean proven;

    /**
     * Creates the exception.
     *
     * @param reason what stands in the way, in the user's terms
     * @param proven true if no design exists, false if the search merely ended without one
     */
    public NoDesignException(String reason, boolean proven) {
        super(reason);
        this.proven = proven;
    }

    /** Says whether it is proven that no design exists. */
    public boolean proven() {
        return proven;
    }
}
