/** Seeded hourly years that keep twelve monthly means. */
@NullMarked
package org.headwater.resource.synthetic;

import org.jspecify.annotations.NullMarked;
