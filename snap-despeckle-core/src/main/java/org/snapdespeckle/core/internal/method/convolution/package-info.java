/** Normalized convolution of the original, median and sharpened images. */
@NullMarked
package org.snapdespeckle.core.internal.method.convolution;

import org.jspecify.annotations.NullMarked;
