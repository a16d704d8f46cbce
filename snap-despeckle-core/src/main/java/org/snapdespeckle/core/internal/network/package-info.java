/** The neural networks that {@code training} makes: their weights, and the arithmetic that runs them. */
@NullMarked
package org.snapdespeckle.core.internal.network;

import org.jspecify.annotations.NullMarked;
