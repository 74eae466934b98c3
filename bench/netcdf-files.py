"""Writes the benchmark's large netCDF files with the netCDF library, as a model would, or reads all of one.

Usage: netcdf-files.py make FOLDER | netcdf-files.py read FILE
"""

import sys
from pathlib import Path

import netCDF4
import numpy as np

random = np.random.default_rng(1)


def in_steps(path, variables, steps, shape, form="NETCDF4", **storage):
    """Each variable states its range, so that a check must look at every value."""
    with netCDF4.Dataset(path, "w", format=form) as file:
        file.Conventions = "CF-1.8"
        for name, length in zip(("time", "y", "x"), (None, *shape)):
            file.createDimension(name, length)
        time = file.createVariable("time", "f8", ("time",))
        time.units = "days since 2000-01-01"
        fields = [file.createVariable(f"v{n}", "f4", ("time", "y", "x"), **storage) for n in range(variables)]
        for field in fields:
            field.setncatts({"units": "K", "actual_range": np.array([280, 290], "f4")})
        for step in range(steps):
            time[step] = step
            for field in fields:
                field[step] = np.round(280 + 10 * random.random(shape), 1)
            file.sync()


def between_writes(path, count, in_groups):
    with netCDF4.Dataset(path, "w") as file:
        file.createDimension("y", 600)
        file.createDimension("x", 500)
        for n in range(count):
            field = (file.createGroup(f"g{n}") if in_groups else file).createVariable(f"v{n}", "f4", ("y", "x"))
            field.units = "K"
            field[:] = np.ones((600, 500), "f4")


command, path = sys.argv[1], Path(sys.argv[2])
if command == "read":
    with netCDF4.Dataset(path) as file:
        for variable in file.variables.values():
            variable[:]
else:
    in_steps(path / "classic.nc", 2, 125, (512, 512), "NETCDF3_64BIT_OFFSET")
    in_steps(path / "plain.nc", 2, 125, (512, 512))
    in_steps(path / "steps.nc", 20, 260, (48, 60))
    in_steps(path / "steps-deflated.nc", 20, 260, (48, 60), zlib=True, complevel=1)
    in_steps(path / "deflated.nc", 1, 382, (512, 512), zlib=True, complevel=1)
    between_writes(path / "variables.nc", 400, False)
    between_writes(path / "groups.nc", 200, True)
