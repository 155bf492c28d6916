"""Reading the named inputs of a workbook file. The file is only ever read."""

import functools
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from openpyxl import load_workbook
from openpyxl.cell.read_only import EMPTY_CELL
from openpyxl.utils.cell import range_boundaries

from iapxl.core.errors import CellError, InputError, NoStoredValue
from iapxl.core.language import _
from iapxl.sheets.files import file_error
from iapxl.sheets.named import INPUT_PREFIXES, NamedRange, Names

LARGEST_UNPACKED = 200 * 2**20
MOST_CELLS = 6_000_000
MOST_NAMED_CELLS = 1_000_000

_CELL = re.compile(rb"<(?:\w+:)?(?:c|si|xf|definedName)[ />]")
_CHUNK = 2**22

Parsed = TypeVar("Parsed")


def read_names(path: Path, prefixes: tuple[str, ...] = INPUT_PREFIXES) -> Names:
    """The inputs and marks of a workbook, by defined name."""
    data = file_bytes(path)
    return parsed_workbook(path, data, lambda: _Workbook(path, data).names(prefixes))


def _too_large(path: Path) -> InputError:
    return InputError(_("{path} is too large: over {limit} MB unpacked", path=path, limit=LARGEST_UNPACKED >> 20))


def too_many_cells(path: Path) -> InputError:
    return InputError(_("{path} has more than {most} cells", path=path, most=MOST_CELLS))


def file_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > LARGEST_UNPACKED:
            raise _too_large(path)
        with path.open("rb") as file:
            data = file.read(LARGEST_UNPACKED + 1)
    except OSError as error:
        raise file_error(path, error) from None
    if len(data) > LARGEST_UNPACKED:
        raise _too_large(path)
    return data


def _check_size(path: Path, archive: zipfile.ZipFile) -> None:
    """Counting in the raw bytes is a hundred times as quick as parsing them."""
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
        raise _too_large(path)
    cells = 0
    for entry in (entry for entry in archive.infolist() if entry.filename.endswith((".xml", ".rels"))):
        with archive.open(entry) as part:
            while chunk := part.read(_CHUNK):
                if b"<!ENTITY" in chunk:
                    raise ValueError("no spreadsheet declares entities")
                if (cells := cells + len(_CELL.findall(chunk))) > MOST_CELLS:
                    raise too_many_cells(path)


def parsed_workbook(path: Path, data: bytes, parse: Callable[[], Parsed]) -> Parsed:
    """What `parse` makes of a workbook's bytes, unless they are too large or damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(path, archive)
        with warnings.catch_warnings(action="ignore"):
            return parse()
    except InputError:
        raise
    # A damaged file fails anywhere inside openpyxl, with any exception.
    except Exception:
        reason = _(
            "{path} cannot be read as an .xlsx or .xlsm workbook: it is damaged, encrypted or of another kind. "
            "Save it as .xlsx",
            path=path,
        )
        raise InputError(reason) from None


class _Workbook:
    """Parses only the sheets that the names point at, and stored values only if an input is a formula."""

    def __init__(self, path: Path, data: bytes) -> None:
        self._path, self._cells_left = path, MOST_CELLS
        self._book = functools.cache(
            lambda stored: load_workbook(io.BytesIO(data), read_only=True, data_only=stored, keep_links=False)
        )
        self._cells = functools.cache(self._read_sheet)

    def names(self, prefixes: tuple[str, ...]) -> Names:
        book = self._book(False)
        # A name can end up with the scope of one sheet; the workbook's own comes last, and wins.
        scopes = [*(sheet.defined_names for sheet in book.worksheets), book.defined_names]
        return {
            name.lower(): self._named_range(defined)
            for scope in scopes
            for name, defined in scope.items()
            if name.lower().startswith(prefixes)
        }

    def _named_range(self, defined: Any) -> NamedRange | None:
        try:
            ((title, cells),) = defined.destinations
            left, top, right, bottom = (int(bound or 0) for bound in range_boundaries(cells))
        except (ValueError, AttributeError, TypeError, IndexError):
            return None
        title = title.replace("''", "'")
        if title not in self._book(False) or not (left and top):
            return None
        if (bottom - top + 1) * (right - left + 1) > MOST_NAMED_CELLS:
            return None
        self._spend((bottom - top + 1) * (right - left + 1))
        rows: list[list[Any]] = [[None] * (right - left + 1) for _row in range(top, bottom + 1)]
        used, places = self._cells(title, False), itertools.product(range(top, bottom + 1), range(left, right + 1))
        # A name to paste into is far larger than what it holds.
        for row, column in used if len(used) < len(rows) * len(rows[0]) else places:
            if top <= row <= bottom and left <= column <= right:
                rows[row - top][column - left] = self._value(title, row, column)
        return NamedRange(title, top - 1, left - 1, rows)

    def _read_sheet(self, title: str, stored: bool) -> dict[tuple[int, int], Any]:
        sheet: Any = self._book(stored)[title]
        # Some programs record a wrong size for the sheet.
        sheet.reset_dimensions()
        found = {}
        for row in sheet.iter_rows():
            # One far cell makes a long row of empty ones.
            self._spend(len(row) + 1)
            found.update({(cell.row, cell.column): cell for cell in row if cell is not EMPTY_CELL})
        return found

    def _spend(self, cells: int) -> None:
        self._cells_left -= cells
        if self._cells_left < 0:
            raise too_many_cells(self._path)

    def _value(self, title: str, row: int, column: int) -> Any:
        cell = self._cells(title, False).get((row, column), EMPTY_CELL)
        if cell.data_type == "f":
            cell = self._cells(title, True)[row, column]
            if cell.value is None and cell.data_type != "str":
                return NoStoredValue()
        return CellError(cell.value) if cell.data_type == "e" else cell.value
