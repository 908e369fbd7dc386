/** Energy and carbon return. */
@NullMarked
package org.headwater.lifecycle;

import org.jspecify.annotations.NullMarked;
