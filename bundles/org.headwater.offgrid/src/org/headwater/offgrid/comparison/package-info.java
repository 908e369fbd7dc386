/** Sources side by side. */
@NullMarked
package org.headwater.offgrid.comparison;

import org.jspecify.annotations.NullMarked;
