/** What becomes of each band. It is decided over plain values, without SNAP's classes and without pixels. */
@NullMarked
package org.snapdespeckle.ops.selection;

import org.jspecify.annotations.NullMarked;
