/** The editor's map pages. */
@NullMarked
package org.headwater.ui.map;

import org.jspecify.annotations.NullMarked;
