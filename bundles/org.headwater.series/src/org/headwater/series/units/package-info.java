/** Units as people write them, and columns converted to one unit for each quantity. */
@NullMarked
package org.headwater.series.units;

import org.jspecify.annotations.NullMarked;
