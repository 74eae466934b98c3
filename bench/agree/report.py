"""Reads a swept archive's report with DuckDB and pandas, and validates its STAC items with pystac and shapely.

Usage: npm run build && python bench/agree/report.py FOLDER

pystac carries the published schemas of STAC 1.1 and GeoJSON. It exits 1 if anything is refused, or is read differently.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb
import pandas
import pystac.validation
import shapely.geometry

HEADGATE = Path(__file__).parents[2] / "dist" / "headgate.js"


def report(form, folder):
    path = Path(folder) / f"report.{form}"
    with path.open("w") as out:
        subprocess.run(["node", HEADGATE, "report", sys.argv[1], "--format", form], stdout=out, check=True)
    return path


with tempfile.TemporaryDirectory() as work:
    lines, table = report("jsonl", work), report("csv", work)
    rows = [json.loads(line) for line in lines.open()]
    expected = (len(rows), sum(row["errors"] for row in rows), sum(row["start"] is not None for row in rows))
    for path, frame in ((lines, pandas.read_json(lines, lines=True)), (table, pandas.read_csv(table))):
        read = duckdb.sql(f"select * from '{path}'")
        assert read.columns == list(rows[0])
        read.create(f"whole_{path.suffix[1:]}")
        assert read.aggregate("count(*), sum(errors), count(start)").fetchone() == expected
        assert (len(frame), frame.errors.sum(), frame.start.count()) == expected
        print(path.name, len(rows), "rows:", dict(zip(read.columns, map(str, read.types))))

    items = [json.loads(line) for line in report("stac", work).open()]
    for item in items:
        pystac.validation.validate_dict(item)
        pystac.Item.from_dict(item)
        assert item["geometry"] is None or shapely.geometry.shape(item["geometry"]).is_valid, item["id"]
    boxes = [item["bbox"] for item in items if "bbox" in item]
    print(len(items), "valid items,", len(boxes), "with a box,", sum(box[0] > box[2] for box in boxes), "across the antimeridian")
