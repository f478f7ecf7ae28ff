package org.waveplan.api.dynamic;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes a {@link Policy} component to the platform. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PolicyService {
    /** The prefix of the service properties that this annotation sets. */
    String PREFIX_ = "waveplan.";

    /** What users give to {@code --policy}. */
    String name();

    /** A sentence for {@code services}. */
    String description() default "";

    /** The kind of problem that it serves. */
    String problem() default "dynamic";
}
