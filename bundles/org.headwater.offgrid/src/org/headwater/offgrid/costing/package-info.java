/** What every quick design shares: its parts, their cost, and their place in a diagram. */
@NullMarked
package org.headwater.offgrid.costing;

import org.jspecify.annotations.NullMarked;
