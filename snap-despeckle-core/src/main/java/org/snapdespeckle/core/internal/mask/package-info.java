/** What each pixel is: ground, or one of the things that are no measure of it. */
@NullMarked
package org.snapdespeckle.core.internal.mask;

import org.jspecify.annotations.NullMarked;
