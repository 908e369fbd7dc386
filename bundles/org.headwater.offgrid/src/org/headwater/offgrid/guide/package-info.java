/** The formulas of Weiss (1992), as pure functions. */
@NullMarked
package org.headwater.offgrid.guide;

import org.jspecify.annotations.NullMarked;
