/** The G0 likelihood with total variation and total curvature. */
@NullMarked
package org.snapdespeckle.core.internal.method.variational;

import org.jspecify.annotations.NullMarked;
