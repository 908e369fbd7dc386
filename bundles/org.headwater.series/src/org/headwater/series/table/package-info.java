/** Finding the header, the rows and the columns among a file's cells. */
@NullMarked
package org.headwater.series.table;

import org.jspecify.annotations.NullMarked;
