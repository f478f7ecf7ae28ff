package org.waveplan.api.command;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes a {@link Command} or {@link ProblemCommand} component to the platform. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface CommandService {
    /** The prefix of the service properties that this annotation sets. */
    String PREFIX_ = "waveplan.";

    /** The word that calls the command. */
    String name();

    /** The kind of problem whose services complete its options; empty for the kind of the command's own name. */
    String problem() default "";

    /** The option, without dashes, that takes each of a study's {@code services}. */
    String compares() default "solver";

    /** Whether a {@link Command} gets the options for {@link Invocation#inputs}, as every problem's command does. */
    boolean readsInputs() default false;
}
