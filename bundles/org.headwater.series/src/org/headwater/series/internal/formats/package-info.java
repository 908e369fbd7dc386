/** Readers of published file formats. */
@NullMarked
package org.headwater.series.internal.formats;

import org.jspecify.annotations.NullMarked;
