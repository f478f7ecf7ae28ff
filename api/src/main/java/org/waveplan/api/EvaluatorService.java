package org.waveplan.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes an {@link Evaluator} component to the platform. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface EvaluatorService {
    /** The prefix of the service properties that this annotation sets. */
    String PREFIX_ = "waveplan.";

    /** The {@linkplain org.waveplan.model.Problem#kind() kind of problem} whose designs it scores. */
    String problem();

    /** What users give to {@code --evaluator}. */
    String name();

    /** A sentence for {@code services}. */
    String description() default "";

    /** Whether the evaluator, and different scorers of it, may be called from several threads at once. */
    boolean threadSafe() default false;

    /** Whether a score is a value of the problem's own objective that the design attains. */
    boolean standard() default false;
}
