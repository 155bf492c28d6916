"""Files past the stated limits are refused before they are parsed, in little memory."""

import errno
import io
import tracemalloc
import zipfile
from pathlib import Path

import pytest

from iapxl import InputError
from iapxl.sheets import reader
from iapxl.sheets.files import write_whole
from iapxl.sheets.table_files import read_table
from tests.support.books import example_bytes

SHEET = "xl/worksheets/sheet1.xml"
LAUGHS = (
    '<!DOCTYPE a [<!ENTITY a "aaaaaaaaaa">'
    + "".join(f'<!ENTITY {b} "{f"&{a};" * 10}">' for a, b in zip("abcdefgh", "bcdefghi", strict=True))
    + "]>"
)


def altered(path, change):
    """An example whose first sheet is written as some pieces."""
    source = zipfile.ZipFile(io.BytesIO(example_bytes("combinations")))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            with target.open(name, "w") as part:
                for piece in change(source.read(name)) if name == SHEET else [source.read(name)]:
                    part.write(piece)
    return path


def with_rows(*pieces):
    return lambda xml: (xml.partition(b"</sheetData>")[0], *pieces, b"".join(xml.partition(b"</sheetData>")[1:]))


def with_entities(encoding):
    def change(xml):
        text = xml.decode()[xml.index(b"<worksheet") :].replace(
            "</sheetData>", '<row r="999"><c t="str"><v>&i;</v></c></row></sheetData>'
        )
        return [(LAUGHS + text).encode(encoding)]

    return change


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (with_rows(*[b" " * 2**20] * 201), "over 200 MB"),
        (with_rows(*[b"<row>" + b"<c/>" * 10_000 + b"</row>"] * 601), "more than 6000000 cells"),
        (
            with_rows(*(b'<row r="%d"><c r="XFD%d"/></row>' % (row, row) for row in range(200, 20_000))),
            "more than 6000000 cells",
        ),
        (with_entities("utf-8"), "damaged"),
        (with_entities("utf-16"), "damaged"),
    ],
    ids=["bytes", "cells", "far cells", "entities", "entities in UTF-16"],
)
def test_workbooks(tmp_path, change, cause):
    path = altered(tmp_path / "a.xlsx", change)
    for read in reader.read_names, read_table:
        with pytest.raises(InputError, match=cause):
            read(path)


@pytest.mark.parametrize(("size", "cause"), [(14_000_000, "more than 6000000 cells"), (2**31, "over 200 MB")])
def test_text_files_in_little_memory(tmp_path, size, cause):
    with (tmp_path / "a.csv").open("wb") as file:
        file.write(b"1;2\n" * 3_500_000)
        file.truncate(size)
    tracemalloc.start()
    with pytest.raises(InputError, match=cause):
        read_table(tmp_path / "a.csv")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 300 * 2**20


@pytest.mark.parametrize(
    ("code", "cause"),
    [(errno.EACCES, "open in a spreadsheet"), (errno.EBUSY, "open in a spreadsheet"), (errno.EROFS, "read-only")],
)
def test_an_output_that_cannot_be_replaced_is_kept(tmp_path, monkeypatch, code, cause):
    def refuse(*_args):
        raise OSError(code, "")

    (tmp_path / "a.xlsx").write_bytes(b"earlier")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(InputError, match=cause):
        write_whole(tmp_path / "a.xlsx", b"later")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"earlier"]
