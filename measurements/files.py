"""Float32 bands in the files that the command line and gpt exchange."""
from pathlib import Path
from typing import Iterable, Mapping

import numpy as np
import tifffile

from speckle import Image

GDAL_METADATA = 42112
UNITS = {"real": "real", "imag": "imaginary", "i_": "real", "q_": "imaginary"}


def write_tiff(file: Path, bands: Mapping[str, Image], strips: bool = False) -> Path:
    """In tiles of 512 pixels, or in strips of one row."""
    names = "".join(f'<Item name="DESCRIPTION" sample="{k}" role="description">{name}</Item>'
                    for k, name in enumerate(bands))
    pixels = np.squeeze(np.array(list(bands.values()), np.float32))
    tifffile.imwrite(file, pixels, photometric="minisblack", planarconfig="separate" if len(bands) > 1 else None,
                     tile=None if strips else (512, 512), rowsperstrip=1 if strips else None, metadata=None,
                     extratags=[(GDAL_METADATA, "s", 0, f"<GDALMetadata>{names}</GDALMetadata>", True)])
    return file


def read_tiff(file: Path) -> Image:
    """Several bands come as the first axis."""
    with tifffile.TiffFile(file) as tiff:
        page = tiff.pages[0]
        pixels = page.asarray().astype(np.float64)
        return np.moveaxis(pixels, -1, 0) if page.axes == "YXS" else pixels


def write_dimap(file: Path, shape: tuple[int, ...], bands: Mapping[str, Iterable[Image]]) -> Path:
    """A radar product with the least metadata that SNAP's filters accept. A band is given as its rows."""
    data = file.with_suffix(".data")
    data.mkdir()
    stack = ('<MDATTR name="SAMPLE_TYPE" type="ascii" mode="rw">COMPLEX</MDATTR>'
             '<MDATTR name="coregistered_stack" type="uint8" mode="rw">1</MDATTR>') if "i_ifg" in bands else ""
    height, width = shape
    files = infos = ""
    for k, (name, rows) in enumerate(bands.items()):
        with open(data / f"{name}.img", "wb") as out:
            for row in rows:
                out.write(row.astype(">f4").tobytes())
        unit = UNITS.get(name[-4:], UNITS.get(name[:2], "intensity"))
        index = f"<BAND_INDEX>{k}</BAND_INDEX>"
        files += f'<Data_File><DATA_FILE_PATH href="{data.name}/{name}.hdr"/>{index}</Data_File>'
        infos += (f"<Spectral_Band_Info>{index}<BAND_NAME>{name}</BAND_NAME><DATA_TYPE>float32</DATA_TYPE>"
                  f"<PHYSICAL_UNIT>{unit}</PHYSICAL_UNIT></Spectral_Band_Info>")
    file.write_text(f"""<?xml version="1.0" encoding="ISO-8859-1"?>
<Dimap_Document name="{file.name}">
<Metadata_Id><METADATA_FORMAT version="2.12.1">DIMAP</METADATA_FORMAT>
<METADATA_PROFILE>BEAM-DATAMODEL-V1</METADATA_PROFILE></Metadata_Id>
<Dataset_Id><DATASET_NAME>{file.stem}</DATASET_NAME></Dataset_Id>
<Production><PRODUCT_TYPE>simulated</PRODUCT_TYPE></Production>
<Raster_Dimensions><NCOLS>{width}</NCOLS><NROWS>{height}</NROWS><NBANDS>{len(bands)}</NBANDS></Raster_Dimensions>
<Data_Access><DATA_FILE_FORMAT>ENVI</DATA_FILE_FORMAT>{files}</Data_Access>
<Image_Interpretation>{infos}</Image_Interpretation>
<Dataset_Sources><MDElem name="metadata"><MDElem name="Abstracted_Metadata">
<MDATTR name="radar_frequency" type="float64" mode="rw">5405</MDATTR>{stack}
</MDElem></MDElem></Dataset_Sources>
</Dimap_Document>
""", "latin-1")
    return file


def read_dimap(file: Path, band: str, shape: tuple[int, ...]) -> Image:
    return np.fromfile(file.with_suffix(".data") / f"{band}.img", ">f4").reshape(shape).astype(np.float64)
