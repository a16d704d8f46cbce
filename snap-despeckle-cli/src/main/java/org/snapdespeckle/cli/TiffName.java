package org.snapdespeckle.cli;

import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The path of a GeoTIFF to write. A name that promises a folder or another format is refused. */
final class TiffName implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
        if (text.matches("(?is).*([/\\\\]|\\.(png|jpe?g|jp2|dim|nc|h5|hdr|img|vrt|npy))")) {
            throw new TypeConversionException("the output is a GeoTIFF file; name it like out.tif, not '" + text + "'");
        }
        return FileName.literal(text);
    }
}
