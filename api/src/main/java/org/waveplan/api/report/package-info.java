/** What a result shows to people: widgets as data, tables of text, and figures in words. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
