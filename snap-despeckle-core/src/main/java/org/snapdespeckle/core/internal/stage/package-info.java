/** The steps around a filter. Each makes a window more like ideal speckle, and takes the estimate back. */
@NullMarked
package org.snapdespeckle.core.internal.stage;

import org.jspecify.annotations.NullMarked;
