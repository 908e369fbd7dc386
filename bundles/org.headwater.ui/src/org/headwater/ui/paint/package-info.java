/** Our drawing on SWT. */
@NullMarked
package org.headwater.ui.paint;

import org.jspecify.annotations.NullMarked;
