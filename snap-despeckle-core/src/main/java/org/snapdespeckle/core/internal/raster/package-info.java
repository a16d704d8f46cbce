/**
 * Float images held as rows, and arithmetic on them that the JIT compiler vectorises. No SNAP launcher enables the
 * Vector API, so all hot loops follow these rules:
 *
 * <ul>
 *   <li>Use one index for all arrays of a loop. Fetch a neighbour with {@link Rows#shift}.
 *   <li>Keep a loop short, with no branch, call or sum along the row. Split a long formula into several loops.
 *   <li>Java 17 does not reliably vectorise a sum of two products by constants; factor one constant out.
 *   <li>Give short arrays that are used together a {@link Rows#alignedLength}.
 *   <li>Use {@link Math#fma} only with a plain loop for processors that lack it, where it is very slow.
 *   <li>Take exponentials and logarithms from {@link FastMath}, and minima and maxima too where they need not be exact.
 * </ul>
 */
@NullMarked
package org.snapdespeckle.core.internal.raster;

import org.jspecify.annotations.NullMarked;
