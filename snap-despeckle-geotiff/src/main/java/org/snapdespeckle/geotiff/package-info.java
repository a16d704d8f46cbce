/**
 * GeoTIFF, read and written region by region from many threads, in constant memory.
 *
 * <p>TwelveMonkeys only parses and writes TIFF directories here, and decodes PackBits; its LZW decoder is not public.
 * On files from GDAL 3.6, its image reader (3.15.0) gave wrong complex numbers, algart-tiff 1.4.0 refused those and the
 * floating-point predictor, and neither read ZSTD.
 */
@NullMarked
package org.snapdespeckle.geotiff;

import org.jspecify.annotations.NullMarked;
