/** What the test fragments share: the checkout's files and the running OSGi services. */
@NullMarked
package org.headwater.testing;

import org.jspecify.annotations.NullMarked;
