/** Least-cost running of a plant with one store, by dynamic programming on its level. It needs no solver. */
@NullMarked
package org.headwater.hybrid.recursion;

import org.jspecify.annotations.NullMarked;
