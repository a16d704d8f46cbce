/** Run by the build to make the help set, the list of graphs and the manual. Not part of the module's jar. */
@NullMarked
package org.snapdespeckle.ui.build;

import org.jspecify.annotations.NullMarked;
