/** What a data file holds, in figures. */
@NullMarked
package org.headwater.series.summary;

import org.jspecify.annotations.NullMarked;
