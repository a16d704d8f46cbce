/** The fixed blocks that pixels are computed in, and their cache. */
@NullMarked
package org.snapdespeckle.core.internal.tiling;

import org.jspecify.annotations.NullMarked;
