/** The supply stack, totals by zone, and decoded maps. */
@NullMarked
package org.headwater.potential.studies;

import org.jspecify.annotations.NullMarked;
