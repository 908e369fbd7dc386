"""Writes the cf-* files with netCDF4, and cf-mappings.csv: where GDAL puts the first cell of each mapped grid."""
import os

import netCDF4
import numpy as np
from osgeo import gdal, osr

os.chdir(os.path.dirname(os.path.abspath(__file__)))


def write(name, dimensions, variables):
    with netCDF4.Dataset(name, "w", format="NETCDF4" if "hdf" in name else "NETCDF3_CLASSIC") as file:
        for dimension, length in dimensions.items():
            file.createDimension(dimension, length)
        for key, (kind, along, values, attributes) in variables.items():
            variable = file.createVariable(key, kind, along.split())
            variable.set_auto_maskandscale(False)
            variable.setncatts(attributes)
            variable[...] = np.reshape(values, variable.shape) if np.size(values) > 1 else values


GRS80 = dict(semi_major_axis=6378137.0, inverse_flattening=298.257222101, false_easting=4e5, false_northing=3e5)
MAPPINGS = dict(
    transverse_mercator=dict(longitude_of_central_meridian=173.0, latitude_of_projection_origin=-40.0,
                             scale_factor_at_central_meridian=0.9996),
    lambert_conformal_conic=dict(longitude_of_central_meridian=262.5, latitude_of_projection_origin=38.0,
                                 standard_parallel=[30.0, 60.0]),
    albers_conical_equal_area=dict(longitude_of_central_meridian=132.0, latitude_of_projection_origin=0.0,
                                   standard_parallel=[-18.0, -36.0]),
    lambert_azimuthal_equal_area=dict(longitude_of_projection_origin=10.0, latitude_of_projection_origin=52.0),
    mercator=dict(longitude_of_projection_origin=100.0, standard_parallel=-41.0),
    polar_stereographic=dict(straight_vertical_longitude_from_pole=-45.0, latitude_of_projection_origin=90.0,
                             standard_parallel=70.0),
)
variables = dict(
    x=("f8", "x", [9e5, 9.01e5], dict(units="m", standard_name="projection_x_coordinate")),
    y=("f8", "y", [-2e5, -2.01e5], dict(units="m", standard_name="projection_y_coordinate")))
for method, parameters in MAPPINGS.items():
    variables["crs_" + method] = ("i4", "", 0, dict(grid_mapping_name=method, **GRS80, **parameters))
    variables[method] = ("f4", "y x", 1, dict(grid_mapping="crs_" + method))
write("cf-mappings.nc", dict(x=2, y=2), variables)
with open("cf-mappings.csv", "w") as table:
    for method in MAPPINGS:
        system = gdal.Open("NETCDF:cf-mappings.nc:" + method).GetSpatialRef()
        degrees = system.CloneGeogCS()
        degrees.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        longitude, latitude, _ = osr.CoordinateTransformation(system, degrees).TransformPoint(9e5, -2e5)
        print(f"{method},{longitude:.7f},{latitude:.7f}", file=table)

# Every grid is 1 2 3 over 4 5 6, from the north-west, with the gaps that its attributes make.
CELLS = np.array([[1, 2, 3], [4, 5, 6]])
for name in "cf-grids.nc", "cf-grids-hdf.nc":
    write(name, dict(i=3, j=2, t=2, a=2, b=3), dict(
        i=("f8", "i", [170, 171, 172], dict(standard_name="longitude", units="degrees")),
        j=("f8", "j", [-40, -41], dict(standard_name="latitude", units="degrees")),
        time_last=("f4", "i j t", np.stack([CELLS.T, CELLS.T + 2], axis=-1), {}),
        ranged=("i2", "j i", CELLS * 10, dict(scale_factor=0.1, valid_range=np.int16([20, 50]))),
        ranged_unpacked=("i2", "j i", CELLS * 10, dict(scale_factor=0.1, valid_range=[2.0, 5.0])),
        two_codes=("f4", "j i", CELLS, dict(missing_value=np.float32([1, 6]))),
        unwritten=("i2", "j i", [-32767, 2, 3, 4, 5, -32767], {}),
        flagged=("f4", "j i", CELLS, dict(ancillary_variables="status")),
        status=("i1", "j i", [2, 1, 0, 0, 1, 3], dict(flag_masks=np.int8([1, 2]), flag_meanings="coast sensor_failed")),
        nav_lon=("f8", "a b", [170, 171, 172] * 2, dict(units="degrees_east")),
        nav_lat=("f8", "a b", [-40] * 3 + [-41] * 3, dict(units="degrees_north")),
        bent_lat=("f8", "a b", [-40, -40.2, -40.4, -41, -41.2, -41.4], dict(units="degrees_north")),
        straight=("f4", "a b", CELLS, dict(coordinates="nav_lon nav_lat")),
        curved=("f4", "a b", CELLS, dict(coordinates="nav_lon bent_lat"))))

# Two stations, time last and falling, with names that say nothing or mislead.
write("cf-stations-hdf.nc", dict(station=2, t=3, ends=2), dict(
    t=("i8", "t", [2, 1, 0], dict(units="hours since 2020-01-01", bounds="span")),
    span=("f8", "t ends", [1.5, 2.5, 0.5, 1.5, -0.5, 0.5], {}),
    north=("f4", "station", [-41, -42], dict(standard_name="latitude")),
    east=("f4", "station", [170, 171], dict(standard_name="longitude")),
    bed=("f4", "station", [500, 900], dict(standard_name="sea_floor_depth_below_sea_surface", units="m")),
    a=("f4", "station t", [100, 100, 100, 400, 300, 200],
       dict(standard_name="sea_surface_wave_significant_height", units="cm")),
    mwp=("f4", "station t", 6, dict(standard_name="sea_surface_wave_zero_upcrossing_period", units="s")),
    b=("f4", "station t", 8, dict(
        standard_name="sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment",
        units="s")),
    dir=("f4", "station t", 10, dict(standard_name="wind_from_direction", units="degree")),
    c=("f4", "station t", np.pi / 2, dict(standard_name="sea_surface_wave_to_direction", units="rad"))))
