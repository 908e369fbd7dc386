/** Puts a series on the regular timeline of a study. */
@NullMarked
package org.headwater.series.align;

import org.jspecify.annotations.NullMarked;
