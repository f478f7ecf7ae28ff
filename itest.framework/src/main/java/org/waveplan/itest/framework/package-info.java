/** Tests that run as a bundle inside Felix. */
@NullMarked
package org.waveplan.itest.framework;

import org.jspecify.annotations.NullMarked;
