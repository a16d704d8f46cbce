/** L0 minimisation of differences of averages. */
@NullMarked
package org.snapdespeckle.core.internal.method.l0;

import org.jspecify.annotations.NullMarked;
