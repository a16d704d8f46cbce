/** Computes and keeps tiles on GPF's threads, and reports failures as GPF expects them. */
@NullMarked
package org.snapdespeckle.ops.tiles;

import org.jspecify.annotations.NullMarked;
