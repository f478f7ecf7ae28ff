/** What is installed: services by name, their parameters, and the plug-in and configuration folders. */
@NullMarked
package org.waveplan.engine.plugin;

import org.jspecify.annotations.NullMarked;
