/** Writes networks and results as CSV, GraphML, DOT and node-link JSON. */
@NullMarked
package org.waveplan.console.export;

import org.jspecify.annotations.NullMarked;
