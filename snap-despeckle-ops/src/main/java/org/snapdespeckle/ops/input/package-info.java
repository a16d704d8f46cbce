/** Reads a SNAP product: its description, what its GeoTIFF adds to that, and its pixels as intensity. */
@NullMarked
package org.snapdespeckle.ops.input;

import org.jspecify.annotations.NullMarked;
