"""Compares the sky footprints of `headgate describe` with astropy's, on images that it makes itself.

Run `npm run build`, and then this file with a Python that has astropy. It exits 1 on any disagreement.
"""

import itertools
import json
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
from astropy.coordinates import angular_separation
from astropy.io import fits
from astropy.wcs import WCS

COMMAND = Path(__file__).resolve().parents[2] / "dist" / "headgate.js"
TOLERANCE = 1e-6
WIDTH, HEIGHT = 40, 30
PROJECTIONS = [(code, {}) for code in "TAN SIN ARC STG ZEA CAR AIT SFL MER CEA".split()]
PROJECTIONS += [("SIN", {"PV2_1": 0.2, "PV2_2": -0.3}), ("CEA", {"PV2_1": 0.6})]
# Both poles, next to a pole, across longitude 0, and two ordinary places.
PLACES = [(0, 90), (123, -90), (45, 89.9999), (0, 0), (359.99, -30), (83.6, 22), (266.4, -65)]
# Degrees in a pixel. With the last, some corners are off the sphere.
STEPS = [1e-5, 0.5, 7]
LAYOUTS = [
    lambda step: {"CDELT1": -step, "CDELT2": step},
    lambda step: {"CDELT1": -step, "CDELT2": 0.8 * step, "CROTA2": 25},
    lambda step: {"CDELT1": -step, "CDELT2": step, "PC1_2": 0.3, "PC2_1": -0.2, "LATPOLE": -90},
    lambda step: {"CD1_1": -step, "CD1_2": 0.1 * step, "CD2_1": 0.2 * step, "CD2_2": step},
    lambda step: {"CDELT1": -step, "CDELT2": step, "LONPOLE": 20},
]
EDGES = [(0.5, 0.5), (WIDTH + 0.5, 0.5), (WIDTH + 0.5, HEIGHT + 0.5), (0.5, HEIGHT + 0.5)]
CENTRE = [((WIDTH + 1) / 2, (HEIGHT + 1) / 2)]


def images():
    for (code, parameters), place, step, layout in itertools.product(PROJECTIONS, PLACES, STEPS, LAYOUTS):
        hdu = fits.PrimaryHDU(np.zeros((HEIGHT, WIDTH), "uint8"))
        hdu.header.update(CTYPE1=f"RA---{code}", CTYPE2=f"DEC--{code}", CRVAL1=place[0], CRVAL2=place[1])
        hdu.header.update(CRPIX1=14, CRPIX2=17.5, **parameters, **layout(step))
        yield code, hdu


def on_sky(header, pixels):
    """astropy's positions of the pixels that have one. A header without a pole has none."""
    try:
        return [point for point in WCS(header).wcs_pix2world(pixels, 1) if np.isfinite(point).all()]
    except ValueError:
        return []


def main():
    warnings.simplefilter("ignore")
    cases = list(images())
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{n}.fits") for n in range(len(cases))]
        for path, (_, hdu) in zip(paths, cases):
            hdu.writeto(path)
        output = subprocess.run(["node", COMMAND, "describe", *paths], capture_output=True, text=True, check=True)

    greatest, points, mismatches = {}, 0, 0
    for (code, hdu), line in zip(cases, output.stdout.splitlines(), strict=True):
        extent = json.loads(line)["summary"]["extent"]
        ours = extent["corners"] + ([extent["center"]] if extent["center"] else [])
        theirs = on_sky(hdu.header, EDGES + CENTRE)
        if len(ours) != len(theirs):
            mismatches += 1
            print(f"{len(ours)} points, and {len(theirs)} from astropy: {dict(hdu.header)}")
            continue
        for one, other in zip(ours, theirs):
            points += 1
            apart = np.degrees(angular_separation(*np.radians(one), *np.radians(other)))
            greatest[code] = max(greatest.get(code, 0), apart)

    for code, apart in greatest.items():
        print(f"{code}  {apart:.1e} degrees")
    worst = max(greatest.values())
    print(f"{len(cases)} images, {points} points: the greatest difference is {worst:.1e} degrees.")
    print(f"{mismatches} images differ in which points are on the sphere.")
    return 0 if worst <= TOLERANCE and mismatches == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
