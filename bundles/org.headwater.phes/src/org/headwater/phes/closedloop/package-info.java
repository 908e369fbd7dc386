/** The search for pairs of reservoirs. */
@NullMarked
package org.headwater.phes.closedloop;

import org.jspecify.annotations.NullMarked;
