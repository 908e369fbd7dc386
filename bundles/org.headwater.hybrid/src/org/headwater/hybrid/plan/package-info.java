/** The task of running a linear plant at least cost, as it is put to the recursion and to the programme alike. */
@NullMarked
package org.headwater.hybrid.plan;

import org.jspecify.annotations.NullMarked;
