/** The routers' homes on a core of a given size, and the tests that rule sizes out. */
@NullMarked
package org.waveplan.search.backbone;

import org.jspecify.annotations.NullMarked;
