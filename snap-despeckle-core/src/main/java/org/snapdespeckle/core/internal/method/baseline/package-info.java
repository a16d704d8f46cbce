/**
 * The classic filters, and those that the papers compare themselves with. Each stays as it was published: its weights
 * follow the looks alone, and the engine restores nothing after it.
 */
@NullMarked
package org.snapdespeckle.core.internal.method.baseline;

import org.jspecify.annotations.NullMarked;
