/** The diagram of a system as a page of the editor, and its palette. */
@NullMarked
package org.headwater.ui.diagram;

import org.jspecify.annotations.NullMarked;
