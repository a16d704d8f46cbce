/** The order of the stages, which is the same for every kind of input. */
@NullMarked
package org.snapdespeckle.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
