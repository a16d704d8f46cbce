/**
 * Filters polarimetric matrices through their projections, after Denis, Dalsasso and Tupin, "Just Project!
 * Multi-Channel Despeckling, the Easy Way".
 *
 * <p>A Hermitian matrix of size D is held as its D² real <em>elements</em>, in SNAP's order: the upper triangle row by
 * row, with the real part before the imaginary one.
 */
@NullMarked
package org.snapdespeckle.core.internal.group.matrix;

import org.jspecify.annotations.NullMarked;
