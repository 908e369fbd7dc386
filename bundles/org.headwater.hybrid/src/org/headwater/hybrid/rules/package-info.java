/** Load following and cycle charging: the rules that decide each step from the present alone. */
@NullMarked
package org.headwater.hybrid.rules;

import org.jspecify.annotations.NullMarked;
