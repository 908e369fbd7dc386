/** Unpacks, decodes and splits a file into cells, once for every format. */
@NullMarked
package org.headwater.series.internal.text;

import org.jspecify.annotations.NullMarked;
