/** The outline and the problems. */
@NullMarked
package org.headwater.ui.views;

import org.jspecify.annotations.NullMarked;
