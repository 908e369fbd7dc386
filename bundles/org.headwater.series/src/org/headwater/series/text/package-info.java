/** From the bytes of a file to its cells. */
@NullMarked
package org.headwater.series.text;

import org.jspecify.annotations.NullMarked;
