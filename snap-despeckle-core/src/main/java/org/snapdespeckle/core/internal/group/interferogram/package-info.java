/** Interferograms: their phase and their coherence. */
@NullMarked
package org.snapdespeckle.core.internal.group.interferogram;

import org.jspecify.annotations.NullMarked;
