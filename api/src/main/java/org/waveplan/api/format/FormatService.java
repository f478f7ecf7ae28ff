package org.waveplan.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes a {@link Format} component to the platform. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface FormatService {
    /** The prefix of the service properties that this annotation sets. */
    String PREFIX_ = "waveplan.";

    /** What {@code inspect} calls the format, and what users give to {@code --format}. */
    String name();

    /** A sentence for {@code services}. */
    String description() default "";
}
