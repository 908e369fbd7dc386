/** How each built-in device acts. */
@NullMarked
package org.headwater.hybrid.devices;

import org.jspecify.annotations.NullMarked;
