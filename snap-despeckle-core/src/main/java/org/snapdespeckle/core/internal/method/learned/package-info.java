/** The learned filter: a small U-Net, made by {@code training}, and its inference in plain Java. */
@NullMarked
package org.snapdespeckle.core.internal.method.learned;

import org.jspecify.annotations.NullMarked;
