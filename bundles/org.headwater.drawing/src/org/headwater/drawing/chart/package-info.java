/** Paints the charts of a result on any surface, and says what lies under a point. */
@NullMarked
package org.headwater.drawing.chart;

import org.jspecify.annotations.NullMarked;
