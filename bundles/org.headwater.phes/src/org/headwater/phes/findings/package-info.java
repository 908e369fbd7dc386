/** What the studies share in showing a site, and in turning it into a scheme. */
@NullMarked
package org.headwater.phes.findings;

import org.jspecify.annotations.NullMarked;
