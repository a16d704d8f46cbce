/** What a filter is to the engine. The filters are in the packages below. */
@NullMarked
package org.snapdespeckle.core.internal.method;

import org.jspecify.annotations.NullMarked;
