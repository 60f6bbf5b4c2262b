"""Writes four workbooks of 1,000,000 cells, stored as Excel stores them, and a French catalog for each.

Usage: make_workbooks.py FOLDER
"""

import random
import sys
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

ROWS = 100_000
COLUMNS = "ABCDEFGHIJ"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
REGIONS = ["North", "South", "East", "West", "Centre", "Coast", "Islands", "Abroad"]


def orders(row, draw):
    """A data-entry sheet: four numbers, four texts and two formulas. A formula is a pair of its text and its stored result."""
    region, paid = draw.randrange(len(REGIONS)), draw.choice(["Yes", "No"])
    count, price = draw.randint(1, 50), draw.randint(100, 9999) / 100
    return [
        row, REGIONS[region], f"Product {draw.randrange(2000)}", f"Remark number {draw.randrange(20_000)} on delivery", paid,
        count, price, draw.randint(45_000, 46_000),
        (f'IF(E{row}="Yes",F{row}*G{row},0)', round(count * price, 2) if paid == "Yes" else 0),
        (f"VLOOKUP(B{row},Regions!$A$1:$B$8,2,FALSE)", f"Zone {region % 3}"),
    ]


def texts(row, _):
    """No two cells have the same text."""
    return [f"Text {row} in column {column}" for column in COLUMNS]


def searched(row, draw):
    """As texts, but the first cell is a formula that looks through all the others."""
    cells = texts(row, draw)
    return [(f'COUNTIF(A2:J{ROWS},"Text 5 in column A")', 1)] + cells[1:] if row == 1 else cells


def formulas(row, draw):
    """Nine cells in ten are formulas that name another sheet, compare a text and have a text as their result."""
    paid = draw.choice(["Yes", "No"])
    result = "North" if paid == "Yes" else "No"
    return [paid] + [(f'IF({before}{row}<>"No",Regions!$A$1,"No")', result) for before in COLUMNS[:-1]]


def sheet_xml(rows, strings):
    yield f'<worksheet xmlns="{MAIN}"><sheetData>'
    for number, values in enumerate(rows, 1):
        cells = []
        for column, value in zip(COLUMNS, values):
            if isinstance(value, tuple):
                kind = ' t="str"' if isinstance(value[1], str) else ""
                cells.append(f'<c r="{column}{number}"{kind}><f>{escape(value[0])}</f><v>{value[1]}</v></c>')
            elif isinstance(value, str):
                cells.append(f'<c r="{column}{number}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>')
            else:
                cells.append(f'<c r="{column}{number}"><v>{value}</v></c>')
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def links_xml(links):
    items = (f'<Relationship Id="r{index}" Type="{LINKS}/{kind}" Target="{target}"/>' for index, (kind, target) in enumerate(links, 1))
    return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(items)}</Relationships>'


def write_workbook(path, make_row):
    """Returns the workbook's texts."""
    draw, strings = random.Random(1), {}
    parts = [("worksheet", "worksheets/sheet1.xml"), ("worksheet", "worksheets/sheet2.xml"), ("sharedStrings", "sharedStrings.xml")]
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, part in parts + [("sheet.main", "workbook.xml")])
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("[Content_Types].xml", f'<Types xmlns="{PACKAGE}/content-types">'
                      f'<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>')
        book.writestr("_rels/.rels", links_xml([("officeDocument", "xl/workbook.xml")]))
        book.writestr("xl/_rels/workbook.xml.rels", links_xml(parts))
        book.writestr("xl/workbook.xml", f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><sheets><sheet name="Orders" sheetId="1" r:id="r1"/>'
                      '<sheet name="Regions" sheetId="2" r:id="r2"/></sheets></workbook>')
        book.writestr("xl/worksheets/sheet1.xml", "".join(sheet_xml((make_row(row, draw) for row in range(1, ROWS + 1)), strings)))
        book.writestr("xl/worksheets/sheet2.xml", "".join(sheet_xml(([name, f"Zone {i % 3}"] for i, name in enumerate(REGIONS)), strings)))
        book.writestr("xl/sharedStrings.xml", f'<sst xmlns="{MAIN}">{"".join(f"<si><t>{text}</t></si>" for text in strings)}</sst>')
    return list(strings)


def write_catalog(path, sources):
    entries = "".join(f'\nmsgid "{source}"\nmsgstr "{source} en français"\n' for source in sources)
    path.write_text(f'msgid ""\nmsgstr ""\n"Language: fr\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n{entries}', encoding="utf-8")


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    for shape, every in [(orders, 1), (texts, 40), (searched, 40), (formulas, 1)]:
        found = write_workbook(folder / f"{shape.__name__}.xlsx", shape)
        write_catalog(folder / f"{shape.__name__}.po", ["Orders", "Regions"] + found[::every])
