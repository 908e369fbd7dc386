/** Chooses the reader for a file. */
@NullMarked
package org.headwater.series.internal;

import org.jspecify.annotations.NullMarked;
