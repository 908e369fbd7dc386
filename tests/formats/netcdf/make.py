"""Writes the NetCDF samples beside it, with Unidata's library (pip install netCDF4). All values are made up."""
from pathlib import Path

import netCDF4
import numpy as np


def create(name, file_format="NETCDF3_CLASSIC"):
    return netCDF4.Dataset(Path(__file__).with_name(name), "w", format=file_format)


def axis(file, name, values, units, unlimited=False):
    file.createDimension(name, None if unlimited else len(values))
    variable = file.createVariable(name, "f8", (name,))
    variable.units = units
    variable[:] = values
    return variable


def hours(file, count, unlimited=False):
    axis(file, "time", np.arange(count), "hours since 2023-01-01 00:00:00", unlimited)


def wind(file, times, rows, columns, **storage):
    hours(file, times, unlimited=not storage)
    axis(file, "lat", -46 + 0.01 * np.arange(rows), "degrees_north")
    axis(file, "lon", 170 + 0.01 * np.arange(columns), "degrees_east")
    variable = file.createVariable("wind", "f4", ("time", "lat", "lon"), **storage)
    variable.units = "m/s"
    return variable


def slope(rows, columns):
    """1 in the north-west corner, rising by 1 with each column and by 10 with each row."""
    return 1 + np.arange(columns) + 10 * np.arange(rows)[::-1, None]


for name, file_format, storage in [
    ("wind-classic.nc", "NETCDF3_CLASSIC", {}),
    ("wind-chunked.nc", "NETCDF4", {"zlib": True, "chunksizes": (2, 3, 2)}),
]:
    with create(name, file_format) as file:
        wind(file, 3, 4, 5, **storage)[:] = [slope(4, 5) + 100 * time for time in range(3)]

# A small file that unpacks to 8 GB, since only its first time was written.
with create("wind-long.nc", "NETCDF4") as file:
    file.createDimension("time", 100_000_000)
    axis(file, "lat", -46 + 0.01 * np.arange(4), "degrees_north")
    axis(file, "lon", 170 + 0.01 * np.arange(5), "degrees_east")
    file.createVariable("wind", "f4", ("time", "lat", "lon"), zlib=True, chunksizes=(1, 4, 5))[0] = slope(4, 5)

# As WAVEWATCH III writes: waves that go east, with 2 m2 s/rad at the middle frequency.
with create("ww3-spectra.nc") as file:
    hours(file, 3, unlimited=True)
    axis(file, "station", [1], "")
    axis(file, "frequency", [0.05, 0.1, 0.15], "s-1")
    axis(file, "direction", [0, 90, 180, 270], "degree").standard_name = "sea_surface_wave_to_direction"
    for name, degrees in [("latitude", -46.5), ("longitude", 168)]:
        file.createVariable(name, "f4", ("time", "station"))[:] = np.full((3, 1), degrees)
    density = file.createVariable("efth", "f4", ("time", "station", "frequency", "direction"))
    density.units = "m2 s rad-1"
    density[:] = np.zeros((3, 1, 3, 4))
    density[:, 0, 1, 1] = 2

# As ERA5 writes: numbered bins and packed logarithms, with 10 m2 s/rad in the second frequency and seventh direction.
with create("era5-spectra.nc", "NETCDF3_64BIT_OFFSET") as file:
    hours(file, 3)
    axis(file, "frequency", [1, 2, 3], "")
    axis(file, "direction", np.arange(1, 25), "")
    axis(file, "latitude", [-46.5], "degrees_north")
    axis(file, "longitude", [168], "degrees_east")
    density = file.createVariable("d2fd", "i2", tuple(file.dimensions), fill_value=-32767)
    density.setncatts({"units": "m**2 s radian**-1", "scale_factor": 0.001, "add_offset": -2.0})
    density[:, 1, 6] = 1
