package org.waveplan.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes a {@link Solver} component to the platform. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SolverService {
    /** The prefix of the service properties that this annotation sets. */
    String PREFIX_ = "waveplan.";

    /** The {@linkplain org.waveplan.model.Problem#kind() kind of problem} that it solves. */
    String problem();

    /** What users give to {@code --solver}, or to {@code --rwa}. */
    String name();

    /** A sentence for {@code services}. */
    String description() default "";

    /** The evaluator to use when the user names none; empty for the problem's default. */
    String evaluator() default "";

    /** The RWA strategy to use when the user names none; empty for {@code auto}. */
    String rwa() default "";

    /** The time budget when the user gives neither time nor steps; 0 if the solver has a stop rule of its own. */
    int seconds() default 10;
}
