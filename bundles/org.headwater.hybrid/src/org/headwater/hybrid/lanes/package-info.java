/** The rules' one accelerator: steps many designs of a common layout together, and keeps only their totals. */
@NullMarked
package org.headwater.hybrid.lanes;

import org.jspecify.annotations.NullMarked;
