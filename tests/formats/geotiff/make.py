"""Writes the TIFFs of this folder, and expected.csv with what GDAL 3.6 reads from each.

Needs GDAL's Python bindings and Esri's libLerc 4, which writes the versions of LERC that GDAL does not.
"""
import ctypes
import glob
import os
import struct
import zlib

import numpy as np
from osgeo import gdal, gdal_array, osr

os.chdir(os.path.dirname(os.path.abspath(__file__)))
gdal.UseExceptions()
random = np.random.default_rng(1)
ROWS, COLUMNS = 37, 43
row, column = np.mgrid[:ROWS, :COLUMNS]
HILL = 300 + 90 * np.sin(column / 9) * np.cos(row / 7) + random.random(row.shape)
HILL[:8, :8], HILL[8:16, :8] = 0, 250
SHOWN = (column - 25) ** 2 + (row - 20) ** 2 > 50
CLASSES = random.choice([3, 40, 41, 120], row.shape, p=[0.85, 0.05, 0.05, 0.05])
RAMP = (3 * column + 5 * row + (random.random(row.shape) < 0.1)) % 256
TILED = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 "


def create(name, bands, options="", no_data=None):
    rows, columns = bands[0].shape
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(bands[0].dtype)
    tiff = gdal.GetDriverByName("GTiff").Create(name + ".tif", columns, rows, len(bands), kind, options.split())
    tiff.SetGeoTransform([1570000, 1, 0, 5450000, 0, -1])
    tiff.SetProjection(osr.GetUserInputAsWKT("EPSG:2193"))
    if no_data is not None:
        tiff.GetRasterBand(1).SetNoDataValue(no_data)
    for number, band in enumerate(bands, 1):
        tiff.GetRasterBand(number).WriteArray(band)
    return tiff


def masked(name, values, options, internal, shown=SHOWN):
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES" if internal else "NO")
    tiff = create(name, [values], options)
    tiff.CreateMaskBand(gdal.GMF_PER_DATASET)
    tiff.GetRasterBand(1).GetMaskBand().WriteArray(shown * 255)
    return tiff


def lerc(name, version, values, error, shown=None):
    """A TIFF of one strip, which libLerc encoded."""
    kind = ["i1", "u1", "i2", "u2", "i4", "u4", "f4", "f8"].index(values.dtype.str[1:])
    depth = values.size // row.size
    blob, size = ctypes.create_string_buffer(1 << 17), ctypes.c_uint()
    status = ctypes.CDLL("libLerc.so.4").lerc_encodeForVersion(
        values.tobytes(), version, kind, depth, COLUMNS, ROWS, 1, int(shown is not None),
        None if shown is None else shown.tobytes(), ctypes.c_double(error), blob, len(blob), ctypes.byref(size))
    assert status == 0, name
    doubles = struct.pack("<9d", 1, 1, 0, 0, 0, 0, 1570000, 5450000, 0)
    tags = [(256, 4, 1, COLUMNS), (257, 4, 1, ROWS), (258, 3, 1, 8 * values.itemsize), (259, 3, 1, 34887), (262, 3, 1, 1),
            (273, 4, 1, 80), (277, 3, 1, depth), (279, 4, 1, size.value), (339, 3, 1, " uif".index(values.dtype.kind)),
            (33550, 12, 3, 8), (33922, 12, 6, 32)]
    with open(name + ".tif", "wb") as file:
        file.write(b"II*\0" + struct.pack("<I", 80 + size.value) + doubles + blob.raw[:size.value])
        file.write(struct.pack("<H", len(tags)) + b"".join(struct.pack("<HHII", *tag) for tag in tags) + bytes(4))


for version in range(2, 7):
    lerc(f"lerc{version}-float-masked", version, HILL.astype("f4"), 0.01, SHOWN)
for version in 2, 4, 6:
    lerc(f"lerc{version}-huffman-differences", version, RAMP.astype("u1"), 0, SHOWN)
    lerc(f"lerc{version}-table", version, (CLASSES * 200 - 900).astype("i2"), 0)
lerc("lerc4-huffman", 4, CLASSES.astype("u1"), 0)
lerc("lerc4-huffman-bands", 4, np.dstack([RAMP, RAMP + 7]).astype("u1"), 0)
lerc("lerc4-constant", 4, np.full(row.shape, 7.5, "f4"), 0, SHOWN)
lerc("lerc4-raw", 4, HILL.astype("f4"), 0, SHOWN)
lerc("lerc4-double", 4, HILL, 0.001)
lerc("lerc4-unsigned", 4, (HILL * 1e4).astype("u4"), 2)
lerc("lerc5-bands", 5, np.dstack([HILL * 9, HILL * 9 + 2]).astype("i2"), 0)
lerc("lerc6-lossless-float", 6, (HILL - 280).astype("f4"), 0)
lerc("lerc6-lossless-plane", 6, (column * 0.37 + row * row * 1.13).astype("f4"), 0, SHOWN)
lerc("lerc6-lossless-double", 6, HILL.astype("f4").astype("f8"), 0)
create("lerc-deflate", [np.where(SHOWN, HILL, np.nan).astype("f4")], TILED + "COMPRESS=LERC_DEFLATE MAX_Z_ERROR=0.001")
create("lerc-zstandard-strips", [HILL.astype("u2")], "COMPRESS=LERC_ZSTD BLOCKYSIZE=10")
create("lerc-alpha", [RAMP.astype("u1"), (SHOWN * 255).astype("u1")], "COMPRESS=LERC ALPHA=YES")
create("sparse", [np.where(column < 16, -9999, HILL).astype("f4")], TILED + "COMPRESS=LERC MAX_Z_ERROR=0.1 SPARSE_OK=YES", -9999)
create("sparse-zeros", [np.where(column < 16, 0, HILL).astype("i2")], TILED + "SPARSE_OK=YES")
create("bits-4", [(RAMP % 16).astype("u1")], "NBITS=4")
create("bits-12", [HILL.astype("u2")], TILED + "NBITS=12 COMPRESS=LZW")
create("half-float", [(HILL - 280).astype("f4")], "NBITS=16")
create("alpha-planar", [HILL.astype("u2"), SHOWN.astype("u2") * 65535], "ALPHA=YES INTERLEAVE=BAND COMPRESS=DEFLATE")
masked("mask-beside", HILL.astype("i2"), "COMPRESS=DEFLATE", False)
masked("mask-overviews", HILL.astype("i2"), TILED + "COMPRESS=DEFLATE", True, column < 20).BuildOverviews("AVERAGE", [2])

# A survey at 1 m, with and without overviews, and GDAL's means of it over 10 m.
north, east = np.mgrid[:240, :200]
survey = (300 + 20 * np.sin(east / 60) * np.cos(north / 45)).astype("f4")
create("survey", [survey], "COMPRESS=LERC_ZSTD MAX_Z_ERROR=0.01")
gdal.Translate("survey-cog.tif", "survey.tif", options="-of COG -co COMPRESS=LERC_ZSTD -co MAX_Z_ERROR=0.01 -co BLOCKSIZE=128"
               " -co OVERVIEW_COUNT=3 -co RESAMPLING=AVERAGE")
gdal.Warp("survey-10m.tif", "survey.tif", options="-tr 10 10 -r average")
gdal.SetConfigOption("COMPRESS_OVERVIEW", "DEFLATE")
create("overview-beside", [HILL.astype("i2")], "COMPRESS=DEFLATE")
gdal.Open("overview-beside.tif").BuildOverviews("AVERAGE", [2])

with open("expected.csv", "w") as table:
    table.write("file,missing,crc32 of the big-endian floats\n")
    for name in sorted(glob.glob("*.tif")):
        tiff = gdal.Open(name)
        band = tiff.GetRasterBand(1)
        # libtiff refuses masked whole numbers. These are stored exactly, so they must come back as they went in.
        values = (RAMP * SHOWN if "huffman-differences" in name else band.ReadAsArray()).astype("f4")
        values[(band.GetMaskBand().ReadAsArray() == 0) | np.isnan(values)] = np.nan
        table.write(f"{name},{np.isnan(values).sum()},{zlib.crc32(values.astype('>f4').tobytes())}\n")
