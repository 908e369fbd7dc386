/** The text form of a model. */
@NullMarked
package org.headwater.model.storage;

import org.jspecify.annotations.NullMarked;
