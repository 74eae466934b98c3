"""Compares the time and the extent in the summaries of netCDF files with netCDF4, cftime and pyproj, at both depths.

Usage: npm run build && python bench/agree/netcdf_summaries.py [--null] FILE_OR_FOLDER...

Folders named "made" are passed over. --null lists the files that netCDF4 can date or place and the summary does not.
The coordinates are chosen here, and not taken from the summary's `source`. A value is wrong if it leaves out data without
being marked as sampled, or reaches past the cells of the data. One from attributes must be theirs, and hold the data.
"""

import json
import re
import subprocess
import sys
import warnings
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

import cftime
import netCDF4
import numpy as np
import pyproj

HEADGATE = Path(__file__).parents[2] / "dist" / "headgate.js"
DEGREES, MAPPED_DEGREES, STATED_DEGREES, SECONDS = 2e-4, 0.02, 0.1, 0.01
EPOCH = "seconds since 1970-01-01"
warnings.simplefilter("ignore")


def text(owner, name):
    return str(owner.getncattr(name)).strip() if name in owner.ncattrs() else ""


def variables_in(group):
    return [*group.variables.values(), *(each for inner in group.groups.values() for each in variables_in(inner))]


def find(user, name):
    group = user.group()
    while group is not None:
        try:
            return group[name]
        except (IndexError, KeyError):
            group = group.parent


def named(user, attribute):
    found = (find(user, word.rstrip(":")) for word in text(user, attribute).split())
    return [each for each in found if isinstance(each, netCDF4.Variable)]


def values(variable):
    numbers = np.ma.asarray(variable[...], dtype=float).compressed()
    return numbers[np.isfinite(numbers)]


def with_cells(variable):
    """Bounds that lie somewhere else than the values are no cells."""
    own = values(variable)
    for bounds in named(variable, "bounds") + named(variable, "climatology"):
        edges = values(bounds)
        if own.size and edges.size and (np.ptp(edges) > 0 or np.ptp(np.append(own, edges)) == 0):
            return np.append(own, edges)
    return own


def kind_of(variable):
    name, units = text(variable, "standard_name"), text(variable, "units")
    if np.dtype(variable.dtype).kind not in "iuf":
        return None
    if " since " in units:
        return "time" if name in ("", "time") else None
    for kind, letter in (("latitude", "n"), ("longitude", "e")):
        is_called = variable.name.lower() in (kind, kind[:3]) and units.startswith("degree")
        if name == kind or (not name and (re.match(f"degrees?_?{letter}", units, re.I) or is_called)):
            return kind


def coordinates_of(variable):
    axes = [each for each in (find(variable, name) for name in variable.dimensions) if isinstance(each, netCDF4.Variable)]
    containers = named(variable, "mesh") + named(variable, "geometry")
    nodes = [node for container in containers for node in named(container, "node_coordinates")]
    others = named(variable, "coordinates") + named(variable, "coordinate_interpolation")
    return [each for each in axes if each.ndim == 1] + others + nodes


def fields_of(dataset):
    everything = variables_in(dataset)
    helpers = {id(each) for user in everything for each in coordinates_of(user) + named(user, "bounds")}
    return [each for each in everything if id(each) not in helpers]


def unique(variables):
    return list({id(each): each for each in variables}.values())


def loose(dataset, kind):
    """Where no data name a coordinate, the variable that is called so."""
    return [each for each in variables_in(dataset) if kind_of(each) == kind and each.name.lower() in (kind, kind[:3])]


def times_of(dataset):
    """The calendar, and the seconds of the values and of their cells."""
    chosen = unique(each for field in fields_of(dataset) for each in coordinates_of(field) if kind_of(each) == "time")
    points, cells, calendar = [], [], "standard"
    for variable in chosen or loose(dataset, "time"):
        calendar = text(variable, "calendar").lower() or "standard"
        # cftime passes over a zone offset whose hour has one digit.
        units = re.sub(r" ([+-])(\d:\d\d)$", r" \g<1>0\2", text(variable, "units"))
        for found, numbers in ((points, values(variable)), (cells, with_cells(variable))):
            if numbers.size:
                dates = cftime.num2date([numbers.min(), numbers.max()], units, calendar)
                found.extend(cftime.date2num(dates, EPOCH, calendar))
    return (calendar, points, cells) if points else None


def mapped(field, reader):
    """The longitudes and latitudes of every point of a grid, by its grid mapping."""
    x, y = (
        max((each for each in coordinates_of(field) if re.match(name, text(each, "standard_name"))), key=np.size, default=None)
        for name in ("projection_x|grid_lon", "projection_y|grid_lat")
    )
    mappings = named(field, "grid_mapping")
    if x is None or y is None or not mappings:
        return None
    parameters = {name: mappings[0].getncattr(name) for name in mappings[0].ncattrs() if name != "crs_wkt"}
    crs = pyproj.CRS.from_cf(parameters)
    scale = {"km": 1000, "rad": parameters.get("perspective_point_height")}.get(text(x, "units"), 1)
    plane = np.meshgrid(reader(x) * scale, reader(y) * scale)
    earth = crs.source_crs if crs.is_geographic else crs.geodetic_crs
    longitudes, latitudes = pyproj.Transformer.from_crs(crs, earth, always_xy=True).transform(*plane)
    return longitudes[np.isfinite(latitudes)], latitudes[np.isfinite(latitudes)]


def degrees(variables, reader):
    parts = [np.degrees(reader(each)) if text(each, "units").startswith("rad") else reader(each) for each in variables]
    return np.concatenate([np.empty(0), *parts])


def places_of(dataset, reader):
    """Longitudes, latitudes, and whether a grid mapping gave any."""
    found, is_mapped, seen = [], False, set()
    for field in fields_of(dataset):
        coordinates = coordinates_of(field)
        key = (*map(id, coordinates), text(field, "grid_mapping"))
        if key in seen:
            continue
        seen.add(key)
        pair = [degrees([each for each in coordinates if kind_of(each) == kind], reader) for kind in ("longitude", "latitude")]
        if not (pair[0].size and pair[1].size):
            pair = mapped(field, reader)
            is_mapped |= pair is not None
        if pair and pair[0].size:
            found.append(pair)
    found = found or [[degrees(loose(dataset, kind), reader) for kind in ("longitude", "latitude")]]
    longitudes, latitudes = (np.concatenate(each) for each in zip(*found))
    return (longitudes[abs(longitudes) <= 720], latitudes[abs(latitudes) <= 180], is_mapped) if longitudes.size and latitudes.size else None


def seconds_of(iso, calendar):
    """A date without a time of day stands for its start."""
    digits = re.match(r"(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d(?:\.\d+)?))?)?", iso)
    year, month, day, hour, minute, second = (float(each or 0) for each in digits.groups())
    date = cftime.datetime(int(year), int(month), int(day), int(hour), int(minute), calendar=calendar)
    return cftime.date2num(date, EPOCH, calendar) + second


def time_fault(dataset, span, truth):
    calendar, points, cells = truth or ("standard", [], [])
    start, end = (span[each] and seconds_of(span[each], calendar) for each in ("start", "end"))
    sources = span["source"].split(", ")
    if all(name in dataset.ncattrs() for name in sources):
        stated = [seconds_of(text(dataset, name), calendar) for name in sources]
        given = [each for each in (start, end) if each is not None]
        if not np.allclose(stated, given, rtol=0, atol=86400 if span.get("approximate") else SECONDS):
            return "is not what the attributes state"
        return "leaves out data" if points and len(given) == 2 and not start - 86400 <= min(points) <= max(points) <= end + 86400 else None
    if not truth:
        return "has no times to come from"
    if start < min(cells) - SECONDS or end > max(cells) + SECONDS:
        return "reaches past the data"
    return "leaves out data" if not span.get("sampled") and (start > min(cells) + SECONDS or end < max(cells) - SECONDS) else None


def extent_fault(dataset, box, points, cells):
    width = 360 if (box["west"], box["east"]) == (-180, 180) else (box["east"] - box["west"]) % 360
    sources = box["source"].split(", ")
    is_stated = all(name in dataset.ncattrs() for name in sources)
    if is_stated:
        south, north, west, east = (float(re.match(r"[-+\d.e]+", text(dataset, name))[0]) for name in sources)
        misses = [south - box["south"], north - box["north"], *([west - box["west"], east - box["east"]] if width < 360 else [])]
        if max(abs((miss + 180) % 360 - 180) for miss in misses) > DEGREES:
            return "is not what the attributes state"
    if not points:
        return None if is_stated else "has no coordinates to come from"
    longitudes, latitudes, is_mapped = points if is_stated else cells
    slack = STATED_DEGREES if is_stated else MAPPED_DEGREES if is_mapped else DEGREES
    south, north = max(-90, latitudes.min()), min(90, latitudes.max())
    is_outside = ((longitudes - box["west"] + slack) % 360 > width + 2 * slack).any()
    if not box.get("sampled") and (is_outside or south < box["south"] - slack or north > box["north"] + slack):
        return "leaves out data"
    if is_stated:
        return None
    around = np.unique(longitudes % 360)
    gaps = np.diff(around, append=around[0] + 360)
    # Between its points a mapped grid may reach a pole or the limb of the Earth.
    if is_mapped:
        slack = 2 if box.get("approximate") or max(box["north"], -box["south"]) > 88 else 10 * slack
    if box["south"] < south - slack or box["north"] > north + slack:
        return "reaches past the data"
    if width == 360:
        is_cut_in_cells = abs(np.ptp(longitudes) - 360) < DEGREES
        is_closed = gaps.max() <= max(1, 1.5 * np.sort(gaps)[-min(3, gaps.size)], 2 * slack) or is_cut_in_cells
        return None if is_closed else "closes a circle that the data leave open"
    return "is not the shortest arc" if width > 360 - gaps.max() + 2 * slack else None


def summaries(paths, depth):
    command = ["node", str(HEADGATE), "describe", "--depth", depth, *map(str, paths)]
    lines = subprocess.run(command, capture_output=True, text=True, check=False).stdout.splitlines()
    sidecars = [each for each in map(json.loads, lines) if each.get("format") == "netcdf" and "summary" in each]
    return {Path(unquote(each["object"]["uri"][len("file://") :])): each["summary"] for each in sidecars}


def main(arguments):
    roots = [Path(each).resolve() for each in arguments if each != "--null"]
    paths = [path for root in roots for path in (sorted(root.rglob("*")) if root.is_dir() else [root])]
    paths = [path for path in paths if path.is_file() and "made" not in path.parts]
    if not paths:
        sys.exit(__doc__)
    described = {depth: summaries(paths, depth) for depth in ("header", "deep")}
    counts = Counter()
    for path in described["deep"]:
        try:
            dataset = netCDF4.Dataset(path)
            times, points, cells = times_of(dataset), places_of(dataset, values), places_of(dataset, with_cells)
        except Exception as error:
            # A summary that nothing can confirm counts as wrong.
            dataset, times, points, cells = None, None, None, None
            print(f"unread {path}: {error}")
        for depth, found in described.items():
            for field, truth in (("time", times), ("extent", points)):
                value = found[path][field]
                if value is None:
                    counts[depth, field, "null"] += 1
                    counts[depth, field, "missed"] += truth is not None
                    if truth is not None and "--null" in arguments:
                        print(f"null {field} at {depth} depth: {path}")
                    continue
                if dataset is None:
                    fault = "cannot be confirmed"
                else:
                    fault = time_fault(dataset, value, times) if field == "time" else extent_fault(dataset, value, points, cells)
                counts.update([(depth, field, "filled"), *((depth, field, mark) for mark in ("sampled", "approximate") if mark in value)])
                if fault:
                    counts[depth, field, "wrong"] += 1
                    print(f"WRONG {path}: at {depth} depth the {field} {fault}: {json.dumps(value)}")
    print(f"{len(described['deep'])} files with a header")
    for depth in described:
        for field in ("time", "extent"):
            count = lambda what: counts[depth, field, what]
            print(
                f"{depth} {field}: {count('filled')} filled ({count('sampled')} sampled, {count('approximate')} approximate), "
                f"{count('null')} null ({count('missed')} with values that netCDF4 reads), {count('wrong')} wrong"
            )
    return any(key[2] == "wrong" for key in +counts)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
