"""Exports drawings and a workbook, and has ezdxf, rsvg-convert, pdftoppm and openpyxl read them.

Started by check-exports, which installs those.
"""
import csv
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import ezdxf
import openpyxl
from PIL import Image, ImageChops, ImageFilter, ImageStat

ROOT = Path(__file__).resolve().parent.parent
PSML = os.environ.get("PSML", str(ROOT / "psml"))
HOUSE = str(ROOT / "example-projects/house/House.psm")
DOTS_PER_MM = 5
MARGINS_MM = 50


def run(*command):
    subprocess.run([str(word) for word in command], check=True, capture_output=True)


def check_dxf(file, is_cut):
    """Returns the drawing's width."""
    document = ezdxf.readfile(file)
    audit = document.audit()
    assert not audit.errors and not audit.fixes, [e.message for e in audit.errors + audit.fixes]
    space = document.modelspace()
    cuts = space.query("LWPOLYLINE")
    assert bool(cuts) == is_cut and all(c.closed and c.dxf.layer.endswith("-cut") for c in cuts)
    ends = [end.x for line in space.query("LINE") for end in (line.dxf.start, line.dxf.end)]
    ends += [point[0] for cut in cuts for point in cut.get_points()]
    for dimension in space.query("DIMENSION[angle==0]"):
        assert abs(dimension.get_measurement() - (max(ends) - min(ends))) < 1e-6
    return max(ends) - min(ends)


def check_drawing(folder, model, options):
    files = [folder / f"sheet.{ending}" for ending in ("svg", "pdf", "dxf")]
    run(PSML, "run", model, *options, "--scale", "1:100", *(w for f in files for w in ("-o", f)))
    width = check_dxf(files[2], "--section" in options)
    dpi = 25.4 * DOTS_PER_MM
    run("rsvg-convert", "-d", dpi, "-p", dpi, "-o", folder / "svg.png", files[0])
    run("pdftoppm", "-r", dpi, "-png", "-singlefile", files[1], folder / "pdf")
    pictures = [Image.open(folder / name).convert("L") for name in ("svg.png", "pdf.png")]
    for picture in pictures:
        paper = max(148, 10 * width + MARGINS_MM)
        assert abs(picture.width - DOTS_PER_MM * paper) <= 2, (picture.width, paper)
        assert picture.getextrema()[0] < 100, "the page is blank"
    soft = [picture.filter(ImageFilter.BoxBlur(4)) for picture in pictures]
    assert ImageStat.Stat(ImageChops.difference(*soft)).mean[0] < 12, "SVG and PDF differ"


def check_workbook(folder, model):
    run(PSML, "run", model, "-o", folder / "q.xlsx", "--quantities", folder / "q.csv")
    rows = list(openpyxl.load_workbook(folder / "q.xlsx")["Quantities"].values)
    with open(folder / "q.csv", encoding="utf-8-sig", newline="") as file:
        table = list(csv.reader(file))
    assert len(rows) == len(table) > 1
    for cells, texts in zip(rows[1:], table[1:]):
        assert [cell or "" for cell in cells[:3]] == texts[:3]
        for cell, text in zip(cells[3:], texts[3:]):
            assert cell is None if text == "" else abs(cell - float(text)) <= 1e-9 * abs(cell)


def main(models):
    views = (["--view", "top", "--section", "y=1.7"], ["--view", "front"], ["--view", "corner"])
    with tempfile.TemporaryDirectory() as name:
        for model in models or [HOUSE]:
            for options in views:
                check_drawing(Path(name), model, options)
            check_workbook(Path(name), model)
            print(f"ok      {Path(model).name} as drawings and as a workbook")


main(sys.argv[1:])
