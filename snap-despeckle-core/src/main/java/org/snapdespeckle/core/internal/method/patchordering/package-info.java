/** Patch ordering with sparse coding and wavelet refinement. */
@NullMarked
package org.snapdespeckle.core.internal.method.patchordering;

import org.jspecify.annotations.NullMarked;
