/** What the metamodel says of its classes and features, for forms, messages and the reference pages. */
@NullMarked
package org.headwater.model.meta;

import org.jspecify.annotations.NullMarked;
