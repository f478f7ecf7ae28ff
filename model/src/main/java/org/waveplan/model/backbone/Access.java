package org.waveplan.model.backbone;

/** How a lightpath picks between a router's two homes. */
public enum Access {
    /** It enters and leaves at whichever home suits. */
    EITHER,
    /** A router's k-th outgoing and k-th incoming lightpath use home k mod 2. */
    ALTERNATE
}
