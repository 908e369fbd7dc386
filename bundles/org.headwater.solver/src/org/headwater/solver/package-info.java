/** Linear and integer programmes, and the solver behind them. */
@NullMarked
package org.headwater.solver;

import org.jspecify.annotations.NullMarked;
