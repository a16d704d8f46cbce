/**
 * The GPF operators, and what the Desktop module needs of them. {@link org.snapdespeckle.ops.SarInput} shows a product
 * as they see it. The packages below this one are their parts, and may change in any release.
 */
@NullMarked
package org.snapdespeckle.ops;

import org.jspecify.annotations.NullMarked;
