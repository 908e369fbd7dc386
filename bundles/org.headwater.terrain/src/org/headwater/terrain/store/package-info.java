/** Arrays that are kept in files, each under the name of what it was made from. */
@NullMarked
package org.headwater.terrain.store;

import org.jspecify.annotations.NullMarked;
