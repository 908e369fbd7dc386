/** Reading and writing users' files safely. */
@NullMarked
package org.headwater.model.io;

import org.jspecify.annotations.NullMarked;
