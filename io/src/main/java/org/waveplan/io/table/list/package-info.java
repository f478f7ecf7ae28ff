/** Tables with one item a row: links, demands, sites, homes, and the plain tables of commands. */
@NullMarked
package org.waveplan.io.table.list;

import org.jspecify.annotations.NullMarked;
