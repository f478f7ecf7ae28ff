/** Converter placement: where a few wavelength converters cut blocking most. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.model.converters;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
