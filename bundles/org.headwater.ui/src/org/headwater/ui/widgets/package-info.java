/** Small shared controls. */
@NullMarked
package org.headwater.ui.widgets;

import org.jspecify.annotations.NullMarked;
