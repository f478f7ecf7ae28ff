/** A kind of problem as a plug-in: implement {@link org.waveplan.api.problem.ProblemKind}. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
