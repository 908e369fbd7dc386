/** The picture of an energy system, for the editor, the report and export alike. */
@NullMarked
package org.headwater.diagram;

import org.jspecify.annotations.NullMarked;
