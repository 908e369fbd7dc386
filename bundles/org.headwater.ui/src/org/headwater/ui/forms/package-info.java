/** Forms made from the metamodel. */
@NullMarked
package org.headwater.ui.forms;

import org.jspecify.annotations.NullMarked;
