/** The speckle model. */
@NullMarked
package org.snapdespeckle.core.internal.speckle;

import org.jspecify.annotations.NullMarked;
