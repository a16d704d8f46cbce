/** The learned filter: what goes into its network, and what is made of the answer. */
@NullMarked
package org.snapdespeckle.core.internal.method.learned;

import org.jspecify.annotations.NullMarked;
