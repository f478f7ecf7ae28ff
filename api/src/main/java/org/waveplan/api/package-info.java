/** The plug-in interfaces: implement {@link org.waveplan.api.Solver} or {@link org.waveplan.api.Evaluator}. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
