/** What a band shows of its speckle. Each detector gives a finding with its evidence, or none. */
@NullMarked
package org.snapdespeckle.core.internal.analysis;

import org.jspecify.annotations.NullMarked;
