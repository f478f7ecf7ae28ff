/** What the formats share: XML, JSON and bracketed text as trees and tokens, references between their parts, and limits. */
@NullMarked
package org.waveplan.io.syntax;

import org.jspecify.annotations.NullMarked;
