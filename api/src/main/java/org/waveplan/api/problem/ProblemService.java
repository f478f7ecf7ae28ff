package org.waveplan.api.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes a {@link ProblemKind} component to the platform. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ProblemService {
    /** The prefix of the service properties that this annotation sets. */
    String PREFIX_ = "waveplan.";

    /** The {@linkplain org.waveplan.model.Problem#kind() kind}, as in result files and in its solvers' annotations. */
    String name();
}
