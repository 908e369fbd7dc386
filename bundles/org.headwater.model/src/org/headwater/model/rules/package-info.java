/** The built-in validation rules, one a class. */
@NullMarked
package org.headwater.model.rules;

import org.jspecify.annotations.NullMarked;
