/** Detail-preserving anisotropic diffusion. */
@NullMarked
package org.snapdespeckle.core.internal.method.diffusion;

import org.jspecify.annotations.NullMarked;
