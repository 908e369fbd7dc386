/** What all strategies share: the state of a plant as it runs, the record of a run, and what that record costs. */
@NullMarked
package org.headwater.hybrid.dispatch;

import org.jspecify.annotations.NullMarked;
