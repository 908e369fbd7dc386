/** The search for the least-cost design. */
@NullMarked
package org.headwater.hybrid.sizing;

import org.jspecify.annotations.NullMarked;
