/** Quick coarse pictures, for looking at a large result before it is saved. */
@NullMarked
package org.snapdespeckle.ops.overview;

import org.jspecify.annotations.NullMarked;
