/** A model's commits, and what has changed since one of them. */
@NullMarked
package org.headwater.ui.history;

import org.jspecify.annotations.NullMarked;
