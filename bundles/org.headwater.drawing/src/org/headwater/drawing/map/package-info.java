/** Draws a result's map on any surface. */
@NullMarked
package org.headwater.drawing.map;

import org.jspecify.annotations.NullMarked;
