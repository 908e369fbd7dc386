/** Sites, and how their ranks hold under other weights. */
@NullMarked
package org.headwater.siting.selection;

import org.jspecify.annotations.NullMarked;
