/** General graph formats: GML, GraphML, DOT and node-link JSON. */
@NullMarked
package org.waveplan.io.graph;

import org.jspecify.annotations.NullMarked;
