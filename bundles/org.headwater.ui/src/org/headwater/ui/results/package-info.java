/** Any engine's result in the window. */
@NullMarked
package org.headwater.ui.results;

import org.jspecify.annotations.NullMarked;
