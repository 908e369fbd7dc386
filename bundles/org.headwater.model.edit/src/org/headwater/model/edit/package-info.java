/** Editing a model with undo, apart from any window. */
@NullMarked
package org.headwater.model.edit;

import org.jspecify.annotations.NullMarked;
