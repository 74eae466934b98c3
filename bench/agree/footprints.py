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
PLAIN = "TAN SIN ARC STG ZEA AIR AZP SZP CYP CEA CAR MER SFL PAR MOL AIT PCO TSC CSC QSC HPX XPH NCP GLS"
PROJECTIONS = [(code, {}) for code in PLAIN.split()]
PROJECTIONS += [(code, {"PV2_1": -45, "PV2_2": 20}) for code in ("COP", "COE", "COD", "COO")]
PROJECTIONS += [(code, {"PV2_1": 30}) for code in ("COP", "COE", "COD", "COO", "BON", "AIR")]
PROJECTIONS += [
    ("SIN", {"PV2_1": 0.2, "PV2_2": -0.3}),
    ("CEA", {"PV2_1": 0.6}),
    ("AZP", {"PV2_1": 2, "PV2_2": 30}),
    ("SZP", {"PV2_1": 2, "PV2_2": 180, "PV2_3": 60}),
    ("CYP", {"PV2_1": 1, "PV2_2": 0.7}),
    ("ZPN", {"PV2_1": 1, "PV2_3": 42}),
    ("ZPN", {"PV2_1": 1, "PV2_3": -0.2}),
    ("HPX", {"PV2_1": 3, "PV2_2": 2}),
    ("CAR", {"PV1_1": 10, "PV1_2": 20}),
    # Every term, each with a value of its own.
    ("TPV", {f"PV{i}_{m}": (m == 1) + (m + 3 * i) * 1e-4 / 20 ** (m**0.6) for i in (1, 2) for m in range(40)}),
    ("TAN-SIP", {"A_ORDER": 3, "B_ORDER": 2, "A_2_0": 1e-3, "A_1_2": -2e-5, "B_1_1": 3e-4, "B_0_2": -1e-3}),
]
# wcslib works CSC out in 32 bits.
TOLERANCES = {"CSC": 1e-4}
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
        # TPV is defined for a CD matrix. GLS has no LONPOLE or LATPOLE, and next to a pole rounding decides what they do.
        is_turned = code == "GLS" and 89 < place[1] < 90 and ("LONPOLE" in hdu.header or "LATPOLE" in hdu.header)
        if (code != "TPV" or "CD1_1" in hdu.header) and not is_turned:
            yield code, hdu


def on_sky(header):
    """astropy's corners, if it has all four, and its centre. A header without a pole has neither."""
    try:
        *corners, centre = WCS(header).all_pix2world(EDGES + CENTRE, 1)
    except ValueError:
        return []
    return (corners if np.isfinite(corners).all() else []) + ([centre] if np.isfinite(centre).all() else [])


def is_exact(extent):
    return extent and not extent.get("approximate")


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
        # An approximate centre is CRVAL, for pixels that cannot be placed.
        ours = extent["corners"] + [extent["center"]] * bool(extent["center"]) if is_exact(extent) else []
        theirs = on_sky(hdu.header)
        if len(ours) != len(theirs):
            mismatches += 1
            print(f"{len(ours)} points, and {len(theirs)} from astropy: {dict(list(hdu.header.items())[6:])}")
            continue
        for one, other in zip(ours, theirs):
            points += 1
            apart = np.degrees(angular_separation(*np.radians(one), *np.radians(other)))
            if apart > TOLERANCES.get(code, TOLERANCE):
                print(f"{apart:.1e} degrees from astropy: {dict(list(hdu.header.items())[6:])}")
            greatest[code] = max(greatest.get(code, 0), apart)

    for code, apart in greatest.items():
        print(f"{code}  {apart:.1e} degrees")
    worst = max(apart for code, apart in greatest.items() if code not in TOLERANCES)
    print(f"{len(cases)} images, {points} points: but for CSC, the greatest difference is {worst:.1e} degrees.")
    print(f"{mismatches} images differ in which points are on the sphere.")
    agrees = all(apart <= TOLERANCES.get(code, TOLERANCE) for code, apart in greatest.items())
    return 0 if agrees and mismatches == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
