/** An example of a third party's bundle: a device, a file format and a study. */
@NullMarked
package org.example.tidal;

import org.jspecify.annotations.NullMarked;
