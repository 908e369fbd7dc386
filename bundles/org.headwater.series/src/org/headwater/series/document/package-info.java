/** XML and JSON files, and the records in them. */
@NullMarked
package org.headwater.series.document;

import org.jspecify.annotations.NullMarked;
