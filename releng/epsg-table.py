#!/usr/bin/env python3
"""Writes the product's extract of IOGP's EPSG dataset from PROJ's database: releng/epsg-table.py [proj.db]

A row is a key (a letter and a code) and its cells, parted by tabs. Epsg.java describes each kind of row.
"""
import collections
import gzip
import math
import pathlib
import re
import sqlite3
import sys

TARGET = pathlib.Path(__file__).parent.parent / "bundles/org.headwater.gis/src/org/headwater/gis/crs/epsg.tsv.gz"
WGS84 = 6326
db = sqlite3.connect(f"file:{sys.argv[1] if len(sys.argv) > 1 else '/usr/share/proj/proj.db'}?mode=ro", uri=True)
db.row_factory = sqlite3.Row


def epsg(table):
    return db.execute(f"select * from {table} where auth_name = 'EPSG' order by deprecated, code").fetchall()


UNITS = {unit["code"]: unit for unit in epsg("unit_of_measure")}
DATUM_OF = {system["code"]: system["datum_code"] for system in epsg("geodetic_crs")}


def plain(value, unit):
    """In metres, degrees or unity."""
    if value is None:
        return 0
    if unit == 9110:
        degrees, rest = f"{abs(value):.12f}".split(".")
        return math.copysign(int(degrees) + int(rest[:2]) / 60 + float(rest[2:4] + "." + rest[4:]) / 3600, value)
    value *= UNITS[unit]["conv_factor"] or math.pi / 180
    return math.degrees(value) if UNITS[unit]["type"] == "angle" else value


def text(cell):
    return f"{cell:.13g}" if isinstance(cell, float) else str(cell)


def axis(system):
    return db.execute(
        "select * from axis where coordinate_system_auth_name = 'EPSG' and coordinate_system_code = ?"
        " order by coordinate_system_order", (system["coordinate_system_code"],)).fetchone()


def helmert(row):
    """Metres, seconds of arc and parts per million, with the rotations of the position vector."""
    move = [plain(row[name], row["translation_uom_code"]) for name in ("tx", "ty", "tz")]
    sign = 1 if "Position Vector" in row["method_name"] else -1
    turn = [sign * plain(row[name], row["rotation_uom_code"]) * 3600 for name in ("rx", "ry", "rz")]
    scale = plain(row["scale_difference"], row["scale_difference_uom_code"])
    x, y, z = (plain(row[name], row["pivot_uom_code"]) for name in ("px", "py", "pz"))
    rx, ry, rz = (math.radians(angle / 3600) for angle in turn)
    about_pivot = (scale * x - rz * y + ry * z, scale * y + rz * x - rx * z, scale * z - ry * x + rx * y)
    return [a - b for a, b in zip(move, about_pivot)] + turn + [scale * 1e6]


def width(box):
    return (box[2] - box[0]) % 360 or 360


def size(box):
    return width(box) * (box[3] - box[1])


def overlap(a, b):
    return a[1] < b[3] and b[1] < a[3] and ((b[0] - a[0]) % 360 < width(a) or (a[0] - b[0]) % 360 < width(b))


def ordered(ways):
    return sorted(ways, key=lambda way: (way[0], -size(way[1])))


def shifts():
    """Each datum's ways to WGS 84, the most accurate first: direct ones, or else those through another datum."""
    boxes = {row[0]: tuple(row[1:]) for row in db.execute(
        "select object_code, west_lon, south_lat, east_lon, north_lat from usage join extent"
        " on extent.auth_name = extent_auth_name and extent.code = extent_code"
        " where object_table_name = 'helmert_transformation' and object_auth_name = 'EPSG'")}
    superseded = {row[0] for row in db.execute(
        "select superseded_code from supersession where superseded_table_name = 'helmert_transformation'"
        " and replacement_table_name = 'helmert_transformation' and same_source_target_crs")}
    steps = collections.defaultdict(list)
    by_code = {}
    for row in epsg("helmert_transformation"):
        if not row["deprecated"] and row["code"] not in superseded and row["rate_tx"] is None and row["epoch"] is None:
            source, target = DATUM_OF[row["source_crs_code"]], DATUM_OF[row["target_crs_code"]]
            accuracy = 999 if row["accuracy"] is None else row["accuracy"]
            by_code[row["code"]] = (accuracy, boxes[row["code"]], helmert(row))
            steps[source].append((target, *by_code[row["code"]]))
            steps[target].append((source, accuracy, boxes[row["code"]], [-value for value in helmert(row)]))
    direct = {datum: ordered(step[1:] for step in each if step[0] == WGS84) for datum, each in steps.items()}
    found = {datum: direct[datum] or ordered(
        (accuracy + onward[0], min(box, onward[1], key=size), [a + b for a, b in zip(values, onward[2])])
        for target, accuracy, box, values in each for onward in direct[target] if overlap(box, onward[1]))
        for datum, each in steps.items() if datum != WGS84}
    return found | on_other_meridians(found, direct, by_code)


def on_other_meridians(found, direct, by_code):
    """Such a datum takes the shifts that EPSG chains to it, or else those of its twin at Greenwich."""
    ways = collections.defaultdict(list)
    for row in epsg("other_transformation"):
        source = DATUM_OF.get(row["source_crs_code"])
        if row["method_name"] != "Longitude rotation" or row["deprecated"] or direct.get(source):
            continue
        meridian = db.execute(
            "select longitude, uom_code from geodetic_datum d join prime_meridian m on m.auth_name = 'EPSG'"
            " and m.code = prime_meridian_code where d.auth_name = 'EPSG' and d.code = ?", (source,)).fetchone()
        # Some surveys put their meridian a few seconds of arc from its nominal place.
        turn = (plain(row["param1_value"], row["param1_uom_code"]) - plain(*meridian)) * 3600
        chained = [by_code[step] for step, in db.execute(
            "select b.step_code from concatenated_operation c join concatenated_operation_step a"
            " on a.operation_auth_name = c.auth_name and a.operation_code = c.code join concatenated_operation_step b"
            " on b.operation_auth_name = c.auth_name and b.operation_code = c.code where c.auth_name = 'EPSG'"
            " and target_crs_code = 4326 and not deprecated and a.step_code = ?", (row["code"],)) if step in by_code]
        twin = found.get(DATUM_OF[row["target_crs_code"]], []) if abs(turn) < 60 else []
        ways[source] += [(accuracy, box, [*terms[:5], terms[5] + turn, terms[6]])
                         for accuracy, box, terms in chained or twin]
    return {datum: ordered(each) for datum, each in ways.items()}


def rows():
    for code, unit in UNITS.items():
        if unit["type"] in ("length", "angle"):
            yield f"U{code}", plain(1.0, code)
    for row in epsg("ellipsoid"):
        a, b = row["semi_major_axis"], row["semi_minor_axis"]
        yield f"E{row['code']}", plain(a, row["uom_code"]), row["inv_flattening"] or (0 if a == b else a / (a - b))
    for row in epsg("prime_meridian"):
        yield f"M{row['code']}", plain(row["longitude"], row["uom_code"])
    ways = shifts()
    for row in epsg("geodetic_datum"):
        name = row["name"].removesuffix(" ensemble")
        aliases = [name] + [alias[0] for alias in db.execute(
            "select alt_name from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG' and code = ?",
            (row["code"],))]
        keys = sorted({re.sub("[^a-z0-9]", "", alias.removeprefix("D_").lower()) for alias in aliases})
        yield (f"D{row['code']}", name, f" {' '.join(keys)} ", row["ellipsoid_code"], row["prime_meridian_code"],
               *(" ".join(text(round(value, 7) + 0.0) for value in (*box, *values))
                 for _, box, values in ways.get(row["code"], [])))
    for row in epsg("geodetic_crs"):
        if row["type"].startswith("geographic"):
            yield f"G{row['code']}", row["name"], row["datum_code"], axis(row)["uom_code"]
    projected = epsg("projected_crs")
    used = {row["conversion_code"] for row in projected}
    for row in epsg("conversion"):
        if row["code"] in used or 10000 <= row["code"] < 20000:
            yield (f"C{row['code']}", row["method_name"],
                   *(f"{row[f'param{i}_name']}={text(plain(row[f'param{i}_value'], row[f'param{i}_uom_code']))}"
                     for i in range(1, 8) if row[f"param{i}_name"]))
    for row in projected:
        yield f"P{row['code']}", row["name"], row["geodetic_crs_code"], axis(row)["uom_code"], row["conversion_code"]
    for row in epsg("vertical_crs"):
        yield f"V{row['code']}", plain(-1.0 if axis(row)["orientation"] == "down" else 1.0, axis(row)["uom_code"])
    for row in epsg("compound_crs"):
        yield f"K{row['code']}", row["name"], row["horiz_crs_code"], row["vertical_crs_code"]


TARGET.write_bytes(gzip.compress("".join("\t".join(map(text, row)) + "\n" for row in rows()).encode(), mtime=0))
