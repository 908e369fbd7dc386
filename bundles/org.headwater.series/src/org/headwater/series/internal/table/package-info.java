/** Reads any table. */
@NullMarked
package org.headwater.series.internal.table;

import org.jspecify.annotations.NullMarked;
