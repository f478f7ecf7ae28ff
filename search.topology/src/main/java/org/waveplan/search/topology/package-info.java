/** Ways to make and change logical topologies: regular families, random graphs and the branch exchange. */
@NullMarked
package org.waveplan.search.topology;

import org.jspecify.annotations.NullMarked;
