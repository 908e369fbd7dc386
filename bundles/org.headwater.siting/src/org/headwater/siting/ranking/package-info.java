/** Weights, and the index that they merge indicators into. */
@NullMarked
package org.headwater.siting.ranking;

import org.jspecify.annotations.NullMarked;
