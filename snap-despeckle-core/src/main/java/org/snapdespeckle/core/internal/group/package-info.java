/** The kinds of input. Each supplies its channels and its estimator to the pipeline. */
@NullMarked
package org.snapdespeckle.core.internal.group;

import org.jspecify.annotations.NullMarked;
