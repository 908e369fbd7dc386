/** The strategies that plan: least cost with perfect foresight, and over a rolling horizon. */
@NullMarked
package org.headwater.hybrid.optimal;

import org.jspecify.annotations.NullMarked;
