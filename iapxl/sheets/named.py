"""The values behind a workbook's defined names, from a file or from a host."""

from dataclasses import dataclass
from typing import Any

from iapxl.sheets.model import Area, address

# The names that a study reads: inputs, marks, and the results of an earlier macro.
INPUT_PREFIXES = ("in_", "iapxl_", "res_")


@dataclass(frozen=True)
class NamedRange:
    """The cells of one name. `row` and `column` place the first, counting from 0."""

    sheet: str
    row: int
    column: int
    values: list[list[Any]]

    def place(self, offset: int = 0) -> str:
        """The sheet and cell of one of the rows, for a message."""
        return f"{self.sheet}!{address(Area(self.row + offset, self.column))}"


# By lower-case name. None is a name that no longer points at cells.
Names = dict[str, NamedRange | None]
