"""Compares the time and the extent in the summaries of FITS files with what astropy reads, at both depths.

Run `npm run build`, and then this file with a Python that has astropy, on files or folders. Folders named `made` are passed
over. It exits 1 if a summary is wrong: if astropy finds its time or its place nowhere in the file, or another one there.
"""

import json
import re
import subprocess
import sys
import warnings
from collections import Counter
from datetime import datetime
from pathlib import Path

import numpy as np
from astropy import log
from astropy.coordinates import Angle, angular_separation
from astropy.io import fits
from astropy.time import Time
from astropy.wcs import WCS

COMMAND = Path(__file__).resolve().parents[2] / "dist" / "headgate.js"
SECOND = 1 / 86400
DATE_FORMS = ["%d/%m/%y", "%d/%m/%Y", "%Y%m%d", "%Y/%m/%d"]
STARTS = "DATE-BEG DATE_BEG DATE-OBS DATE_OBS".split(), "TIME-OBS UT UTC-OBS".split(), "MJD-BEG MJD-OBS EXPSTART TEXPSTRT".split()
ENDS = "DATE-END DATE_END".split(), ["TIME-END"], "MJD-END MJDEND EXPEND TEXPEND".split()
POINTINGS = "RA_OBJ RA_TARG TARG_RA OBJCTRA OBJRA RA_NOM RA_PNT OBSRA RA".split()
# In degrees. An approximate footprint may be off by a share of its size as well.
EXACT, SHARE = 1e-6, 0.01


def value(header, keyword, kind=(int, float)):
    try:
        found = header.get(keyword)
    except fits.VerifyError:
        return None
    return found if isinstance(found, kind) else None


def mjd_of(text, time=None):
    text = text.strip().rstrip("Z").replace(" ", "T")
    for form in DATE_FORMS:
        try:
            day = datetime.strptime(text, form)
            text = day.replace(year=day.year - 100 * (form.endswith("y") and day.year >= 2000)).date().isoformat()
        except ValueError:
            pass
    try:
        # In TAI no day has a leap second, so the MJD is plain arithmetic.
        return Time(f"{text}T{time.strip()}" if time and "T" not in text else text, scale="tai").mjd
    except ValueError:
        return None


def stated(header, dates, times, counts):
    texts = filter(None, (value(header, keyword, str) for keyword in dates))
    time = next(filter(None, (value(header, keyword, str) for keyword in times)), None)
    return [mjd for mjd in [mjd_of(text, time) for text in texts] + [value(header, name) for name in counts] if mjd]


def counted(header, primary, keyword):
    def split(source, name):
        halves = [value(source, name[:7] + half) for half in "IF"]
        return value(source, name) if None in halves else sum(halves)

    count, origin = split(header, keyword), split(header, "MJDREF") or split(primary, "MJDREF")
    if not origin and "XRONOS" in str(header.get("CREATOR", primary.get("CREATOR"))).upper():
        origin = 40000
    unit = 1 if value(header, "TIMEUNIT", str) == "d" else SECOND
    return [origin + count * unit] if origin and count is not None else []


def visibility_times(hdus):
    """Julian dates, in the order of the file."""
    dates = []
    for hdu in hdus:
        if isinstance(hdu, fits.GroupsHDU) and hdu.header["GCOUNT"] > 0:
            dates += [sum(np.float64(hdu.data.par(n)) for n, name in enumerate(hdu.parnames) if name.strip("_") == "DATE")]
        elif hdu.name in ("UV_DATA", "AIPS UV"):
            dates += [sum(np.float64(hdu.data[name]) for name in ("DATE", "TIME") if name in hdu.columns.names)]
    return np.concatenate([np.ravel(each) for each in dates]) - 2400000.5 if dates else []


def time_fault(time, hdus):
    start, end = (text and mjd_of(text) for text in (time["start"], time["end"]))
    try:
        dates = visibility_times(hdus)
    except (ValueError, TypeError, KeyError):
        dates = []
    headers = [hdu.header for hdu in hdus]
    if len(dates) > 0 and dates[0] > 0 and "T" in time["start"] and not time["source"].startswith("DATE-OBS"):
        read = dates[[0, -1]] if time.get("sampled") else dates
        starts, ends = [read.min()], [read.max()]
    else:
        dated = [mjd for header in headers for mjd in stated(header, *STARTS) + stated(header, *ENDS)]
        if dated and not min(dated) - 1 <= start <= max(dated) + 1:
            return "starts outside the dates of the headers"
        starts = [mjd for header in headers for mjd in stated(header, *STARTS) + counted(header, headers[0], "TSTART")]
        ends = [mjd for header in headers for mjd in stated(header, *ENDS) + counted(header, headers[0], "TSTOP")]
        lengths = [value(header, keyword) for header in headers for keyword in ("TELAPSE", "XPOSURE", "EXPTIME")]
        ends = ends or [mjd + length * SECOND for mjd in starts for length in lengths if length is not None]
    for name, ours, theirs in (("start", start, starts), ("end", end, ends)):
        if ours and not any(abs(ours - mjd) < SECOND / 100 for mjd in theirs):
            return f"its {name} is none of {[Time(mjd, format='mjd', scale='tai').isot for mjd in theirs]}"
    scales = {"UTC"} | {value(header, keyword, str) for header in headers for keyword in ("TIMESYS", "TIMSYS")}
    return None if time["scale"] in scales - {"MJD", "JD", "TJD"} else "its scale is not the file's"


def apart(one, other):
    return np.degrees(angular_separation(*np.radians(one), *np.radians(other)))


def footprint(hdus, index):
    """The corners and then the centre, by astropy."""
    header = hdus[index].header.copy()
    if isinstance(hdus[index], fits.BinTableHDU) and not header.get("ZIMAGE"):
        columns = [n for n in range(1, header["TFIELDS"] + 1) if re.match("RA--|DEC-|GL(ON|AT)", header.get(f"TCTYP{n}", ""))][:2]
        wcs = WCS(header, keysel=["pixel"], colsel=columns)
        half = 0.5 * (header[f"TFORM{columns[0]}"][-1] in "BIJK")
        (left, right), (bottom, top) = ((header[f"TLMIN{n}"] - half, header[f"TLMAX{n}"] + half) for n in columns)
    else:
        if re.match("solar|arcsec", header.get("CTYPE1", ""), re.I):
            header.update(CTYPE1="HPLN-TAN", CTYPE2="HPLT-TAN", CUNIT1="arcsec", CUNIT2="arcsec")
        if "A_ORDER" in header:
            del header["PV?_*"]
        whole = WCS(header, hdus, naxis=2 if "A_ORDER" in header else None)
        wcs = whole if whole.naxis == 2 else whole.celestial
        left, bottom = 0.5, 0.5
        right, top = (header.get(f"NAXIS{n + 1}", 1) + 0.5 for n in sorted([whole.wcs.lng, whole.wcs.lat]))
    pixels = [(left, bottom), (right, bottom), (right, top), (left, top), ((left + right) / 2, (bottom + top) / 2)]
    return wcs.all_pix2world(pixels, 1)[:, [wcs.wcs.lng, wcs.wcs.lat]], wcs


def pointings(hdus):
    for hdu in hdus:
        pairs = [(name, name.replace("RA", "DEC", 1) if name != "RA_TARG" else "DEC_TARG") for name in POINTINGS]
        for keyword in hdu.header["CTYPE*"]:
            if re.match("RA|GLON|HPLN", value(hdu.header, keyword, str) or ""):
                n, letter = int(keyword[5]), keyword[6:]
                pairs.append((f"CRVAL{n}{letter}", f"CRVAL{n + 1}{letter}"))
        pairs += [(f"TCRVL{n}", f"TCRVL{n + 1}") for n in range(1, hdu.header.get("TFIELDS", 0))]
        for names in pairs:
            ra, dec = (value(hdu.header, name, (int, float, str)) for name in names)
            unit = value(hdu.header, names[0].replace("CRVAL", "CUNIT"), str) if "CRVAL" in names[0] else None
            if ra is not None and dec is not None:
                yield Angle(ra, "hourangle" if isinstance(ra, str) else unit or "deg").deg, Angle(dec, unit or "deg").deg
        if hdu.name in ("AIPS SU", "SOURCE"):
            yield from zip(np.ravel(hdu.data["RAEPO"]), np.ravel(hdu.data["DECEPO"]))


def surrounds(corners, point):
    def vector(position):
        longitude, latitude = np.radians(position)
        return np.array([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)])

    poles = [np.cross(vector(one), vector(other)) for one, other in zip(corners, corners[1:] + corners[:1])]
    sides = np.array([pole @ vector(point) / np.linalg.norm(pole) for pole in poles])
    slack = SHARE * np.radians(apart(corners[0], corners[2]))
    return (sides >= -slack).all() or (sides <= slack).all()


def extent_fault(extent, hdus):
    if extent.get("allSky"):
        header = hdus[extent["hdu"]].header
        if "NSIDE" in header:
            return None if hdus[extent["hdu"]].data.field(0).size == 12 * header["NSIDE"] ** 2 else "has not every cell"
        everywhere = [(longitude, latitude) for longitude in range(5, 360, 10) for latitude in range(-85, 90, 10)]
        pixels = footprint(hdus, extent["hdu"])[1].wcs_world2pix(everywhere, 1)
        is_within = (pixels >= 0).all() and (pixels <= [header["NAXIS1"] + 1, header["NAXIS2"] + 1]).all()
        return None if is_within else "is not the whole sky"
    if "hdu" not in extent or not (extent["corners"] or "parts" in extent) and extent.get("approximate"):
        places = list(pointings(hdus))
        is_there = any(surrounds(extent["corners"], place) if extent["corners"] else apart(extent["center"], place) < 1e-5 for place in places)
        return None if is_there else f"is none of {places}"
    for part in extent.get("parts", [extent]):
        theirs = footprint(hdus, part["hdu"])[0]
        is_rough = extent.get("distortion") == "ignored"
        tolerance = EXACT + is_rough * SHARE * apart(theirs[0], theirs[2])
        for ours, other in zip(part["corners"] + [part["center"]], theirs if part["corners"] else theirs[4:]):
            if not apart(ours, other) <= tolerance:
                return f"has {ours}, and astropy {other}"
        if part is not extent and extent["corners"] and not all(surrounds(extent["corners"], each) for each in theirs):
            return f"leaves out some of HDU {part['hdu']}"
    return None


def main():
    warnings.simplefilter("ignore")
    log.setLevel("ERROR")
    given = [Path(each) for each in sys.argv[1:]]
    paths = [path for each in given for path in sorted(each.rglob("*")) or [each] if path.is_file() and "made" not in path.parts]
    paths = [path for path in paths if path.suffix == ".gz" and re.search(r"\.(fit|evt)", path.name) or path.open("rb").read(6) == b"SIMPLE"]
    wrong = 0
    for depth in ("header", "deep"):
        output = subprocess.run(["node", COMMAND, "describe", "--depth", depth, *paths], capture_output=True, text=True)
        counts = Counter()
        for path, line in zip(paths, output.stdout.splitlines(), strict=True):
            summary = json.loads(line).get("summary") or {}
            for field, fault_of in (("time", time_fault), ("extent", extent_fault)):
                state, note = "null", None
                try:
                    if summary.get(field):
                        with fits.open(path, ignore_missing_end=True, ignore_missing_simple=True) as hdus:
                            note = fault_of(summary[field], hdus)
                        state = "wrong" if note else "right"
                except Exception as error:
                    state, note = "not read by astropy", repr(error)[:200]
                counts[field, state] += 1
                if note:
                    print(f"{path}: {field} {state}: {note}")
        for field in ("time", "extent"):
            states = ", ".join(f"{counts[field, state]} {state}" for state in ("right", "not read by astropy", "null", "wrong"))
            print(f"{depth} depth, {field} of {len(paths)} files: {states}")
            wrong += counts[field, "wrong"]
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
