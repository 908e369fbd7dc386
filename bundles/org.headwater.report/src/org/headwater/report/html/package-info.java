/** The report as one self-contained page. */
@NullMarked
package org.headwater.report.html;

import org.jspecify.annotations.NullMarked;
