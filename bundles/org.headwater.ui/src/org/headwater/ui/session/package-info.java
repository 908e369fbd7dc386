/** One open model with its selection, problems and results, which every view follows. */
@NullMarked
package org.headwater.ui.session;

import org.jspecify.annotations.NullMarked;
