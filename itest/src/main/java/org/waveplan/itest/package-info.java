/** Tests of the whole product on a real Felix. */
@NullMarked
package org.waveplan.itest;

import org.jspecify.annotations.NullMarked;
