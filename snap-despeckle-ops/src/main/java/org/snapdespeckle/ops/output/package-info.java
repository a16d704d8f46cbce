/** Builds the target product: its bands, the record of the run, and metadata that stay true. */
@NullMarked
package org.snapdespeckle.ops.output;

import org.jspecify.annotations.NullMarked;
