/** A surface to draw on that needs no toolkit, with colours, and numbers as people read them. */
@NullMarked
package org.headwater.drawing;

import org.jspecify.annotations.NullMarked;
