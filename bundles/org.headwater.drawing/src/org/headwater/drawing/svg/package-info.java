/** Draws to SVG, with no fonts or display. */
@NullMarked
package org.headwater.drawing.svg;

import org.jspecify.annotations.NullMarked;
