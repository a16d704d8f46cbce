/** Ratio-based filtering of co-registered dates. */
@NullMarked
package org.snapdespeckle.core.internal.group.series;

import org.jspecify.annotations.NullMarked;
