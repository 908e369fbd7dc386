#!/usr/bin/env python3
"""Writes gdal.tsv, where GDAL puts one point of each of a seeded sample of EPSG's systems: make.py [COUNT [FILE]]

It needs GDAL's Python bindings and PROJ 9.1. The sample holds every projection method. PROJ's grids are hidden from
GDAL, so that the answers do not depend on which are installed.
"""
import collections
import ctypes
import ctypes.util
import os
import pathlib
import random
import re
import sqlite3
import struct
import sys
import tempfile

DATABASE = "/usr/share/proj/proj.db"
COUNT = int(sys.argv[1]) if len(sys.argv) > 1 else 420
TARGET = pathlib.Path(sys.argv[2]) if len(sys.argv) > 2 else pathlib.Path(__file__).with_name("gdal.tsv")
scratch = tempfile.TemporaryDirectory()
os.symlink(DATABASE, scratch.name + "/proj.db")
os.environ["PROJ_DATA"] = scratch.name

from osgeo import gdal, osr  # noqa: E402 (it reads PROJ_DATA as it loads)

gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
chance = random.Random(1949)


class Point(ctypes.Structure):
    _fields_ = [(name, ctypes.c_double) for name in "xyzt"]


def proj(name, result, *arguments, library=ctypes.CDLL(ctypes.util.find_library("proj"))):
    function = getattr(library, name)
    function.restype = result
    return function(*arguments)


def accuracy(base, longitude, latitude):
    """EPSG's figure for the shift that PROJ chooses there, in metres; negative if it gives none."""
    ways = ctypes.c_void_p(proj("proj_create_crs_to_crs", ctypes.c_void_p, None, b"EPSG:4326", b"EPSG:%d" % base, None))
    proj("proj_trans", Point, ways, 1, Point(latitude, longitude, 0, float("inf")))
    used = ctypes.c_void_p(proj("proj_trans_get_last_used_operation", ctypes.c_void_p, ways))
    return proj("proj_coordoperation_get_accuracy", ctypes.c_double, None, used)


def system(code):
    found = osr.SpatialReference()
    found.ImportFromEPSG(code)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def move(source, target, x, y):
    return osr.CoordinateTransformation(source, target).TransformPoint(x, y)[:2]


def geokeys(listed):
    """The keys, numbers and text that GDAL writes for the system once its name and code are taken away."""
    text = re.sub(r',AUTHORITY\["EPSG","\d+"]]$', "]", listed.ExportToWkt())
    grid = gdal.GetDriverByName("GTiff").Create(scratch.name + "/a.tif", 1, 1)
    grid.SetProjection(re.sub(r'^(\w+)\["[^"]*"', r'\1["unnamed"', text))
    grid = None
    data = pathlib.Path(scratch.name, "a.tif").read_bytes()
    start = struct.unpack_from("<I", data, 4)[0]
    entries = (struct.unpack_from("<HHII", data, start + 2 + 12 * i) for i in range(data[start]))
    tags = {tag: (count, offset) for tag, _, count, offset in entries}

    def values(tag, form):
        count, offset = tags.get(tag, (0, 0))
        return struct.unpack_from(f"<{count}{form}", data, offset)

    return [" ".join(f"{value:.15g}" for value in values(tag, form)) for tag, form in ((34735, "H"), (34736, "d"))] + [
        values(34737, "s")[0].rstrip(b"\0").decode()]


def row(code, base, method):
    listed = system(code)
    area = listed.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    longitude = (area.west_lon_degree + width * chance.uniform(0.2, 0.8) + 180) % 360 - 180
    latitude = area.south_lat_degree + (area.north_lat_degree - area.south_lat_degree) * chance.uniform(0.2, 0.8)
    try:
        x, y = move(system(4326), listed, longitude, latitude)
        places = [x, y, *move(listed, system(base), x, y), *move(listed, system(4326), x, y)]
        return [code, method, base, " ".join(f"{value:.13g}" for value in places), accuracy(base, longitude, latitude),
                listed.ExportToWkt(["FORMAT=WKT1_ESRI"]), *geokeys(listed)]
    except (RuntimeError, TypeError):
        return [code, method]


db = sqlite3.connect(f"file:{DATABASE}?mode=ro", uri=True)
systems = db.execute(
    "select p.code, geodetic_crs_code, method_name from projected_crs p join conversion c"
    " on c.auth_name = 'EPSG' and c.code = conversion_code where p.auth_name = 'EPSG' and not p.deprecated"
    " union select code, code, 'Geographic' from geodetic_crs"
    " where auth_name = 'EPSG' and type = 'geographic 2D' and not deprecated order by 1").fetchall()
chance.shuffle(systems)
seen = collections.Counter()
rank = {}
for each in systems:
    seen[each[2]] += 1
    rank[each] = seen[each[2]] > 4
with TARGET.open("w") as out:
    print(f"# By GDAL {gdal.__version__}, from IOGP's EPSG dataset. Code, method, geographic system, a point (in the"
          " system, its geographic system and WGS 84), accuracy in metres, Esri's text, and GeoTIFF's three tags. A"
          " system that GDAL cannot use or write has only the first two.", file=out)
    for each in sorted(sorted(systems, key=rank.get)[:COUNT]):
        print(*row(*each), sep="\t", file=out)
