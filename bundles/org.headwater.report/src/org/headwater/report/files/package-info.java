/** CSV files, and a folder that is replaced without harm to other files in it. */
@NullMarked
package org.headwater.report.files;

import org.jspecify.annotations.NullMarked;
