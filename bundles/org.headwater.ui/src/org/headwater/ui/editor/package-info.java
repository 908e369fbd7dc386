/** The editor, and the pages that other bundles put in it. */
@NullMarked
package org.headwater.ui.editor;

import org.jspecify.annotations.NullMarked;
