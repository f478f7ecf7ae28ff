/** What all problems share: nodes, networks, traffic, paths, and the ways a request can fail. All types are immutable. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
