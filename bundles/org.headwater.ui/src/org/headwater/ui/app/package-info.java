/** The stand-alone application: its window, first page and file commands. */
@NullMarked
package org.headwater.ui.app;

import org.jspecify.annotations.NullMarked;
