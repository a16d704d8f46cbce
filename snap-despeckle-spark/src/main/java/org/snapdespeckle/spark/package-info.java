/**
 * Runs a batch on Apache Spark, with the same blocks and so the same pixels. Only plans and file names pass through the
 * driver, which renames the result. Each attempt at a square writes a file of its own, which makes retries and
 * speculation harmless.
 */
@NullMarked
package org.snapdespeckle.spark;

import org.jspecify.annotations.NullMarked;
