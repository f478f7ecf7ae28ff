package org.waveplan.problem.dynamic.simulation;

/** A policy's answer broke a rule. The message follows the policy's name, as in "gave a wrong answer: …". */
public final class WrongAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswerException(String message) {
        super(message);
    }
}
