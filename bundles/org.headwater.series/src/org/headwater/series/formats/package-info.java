/** One reader for each named format. */
@NullMarked
package org.headwater.series.formats;

import org.jspecify.annotations.NullMarked;
