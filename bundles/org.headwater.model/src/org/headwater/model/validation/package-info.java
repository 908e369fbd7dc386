/** Finding what is wrong with a model. */
@NullMarked
package org.headwater.model.validation;

import org.jspecify.annotations.NullMarked;
