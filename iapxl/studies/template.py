"""A study as a template: one sheet of inputs, and a live sheet for each page."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from iapxl.core.blocks import column_letters
from iapxl.core.errors import InputError
from iapxl.core.kinds import Words
from iapxl.core.language import Joined, _
from iapxl.core.working import in_language
from iapxl.sheets import model
from iapxl.sheets.model import Area, Cell, DropDown, Highlight, Report, Sheet, Value, address
from iapxl.studies import calculation
from iapxl.studies.data import STRAY, UNITS, example_names, frame_name, read_data
from iapxl.studies.description import (
    ForEach,
    Grid,
    Heading,
    Input,
    InputTable,
    Line,
    Page,
    PastedBlock,
    Pick,
    Remark,
    Section,
    Study,
    lines_of,
)
from iapxl.studies.evaluation import Results
from iapxl.studies.live import Formulas, literal
from iapxl.studies.marks import marks_sheet
from iapxl.studies.wording import (
    answer,
    choice_value,
    input_value,
    number_format,
    result_value,
    unit_text,
    with_unit,
)

INPUT_WIDTHS = (44, 10, 22, 9, *[9] * 8)
LIVE_ROWS = 20

_COLOURED_ROWS = 28
# A pasted table may have columns that are not read.
_SPARE_COLUMNS = 8
_HINT_SPAN = len(INPUT_WIDTHS) - 4
_UNSEEN = replace(model.RESULT, colour="FFFFFF")


def template(study: Study, values: Mapping[Input, Any], rows: int = 0) -> Report:
    """A template in the current language, filled with some values. `rows` makes its tables at least that long."""
    results = Results(study, read_data(study, example_names(study, values)), analyse=False)
    marks = marks_sheet(study.kind, study.format)
    inputs = _InputSheets(study, values, rows, marks).sheets
    pages = [_LiveSheet(page, results, rows).sheet for page in study.pages]
    return Report(str(study.title), [*inputs, *pages, marks], f"{study.title} ({study.code})")


class _InputSheets:
    def __init__(self, study: Study, values: Mapping[Input, Any], rows: int, marks: Sheet) -> None:
        self.values, self.rows, self.marks = values, rows, marks
        self.sheet = sheet = Sheet(str(_("Inputs")), INPUT_WIDTHS)
        self.sheets = [sheet]
        sheet.banner(f"{study.title} ({study.code})", model.TITLE)
        sheet.banner(
            _(
                "Fill in the yellow cells; the darker ones are required. A number is in the unit beside it, and text "
                "may bring its own, as in “8 cm”. Then save the workbook and run: iapxl run FILE"
            ),
            model.NOTE,
        )
        for notice in study.notices:
            sheet.banner(notice, model.WARNING)
        if study.analysis:
            advice = _(
                "The analysis is a macro: choose “Run analyses” in the iapxl tab or menu to get its result sheets."
            )
            sheet.banner(advice, model.NOTE)
        self._count_missing(study)
        titles = _("Input"), _("Symbol"), _("Value"), _("Unit")
        header = [Cell(str(title), model.HEADER) for title in titles]
        sheet.header_row = sheet.add(*header, Cell(str(_("Hint")), model.HEADER, _HINT_SPAN))
        for part in study.inputs:
            sheet.banner(part.title, model.HEADING)
            if isinstance(part, PastedBlock):
                self._block(part)
                self._single(part.file)
            elif isinstance(part, Section):
                for item in part.inputs:
                    self._single(item)
            elif part.tab:
                self._long_table(part, part.tab)
            else:
                self._table(part)
        sheet.names[UNITS] = Area(0, 3, len(sheet.rows))

    def _count_missing(self, study: Study) -> None:
        needed = [
            item
            for item in study.all_inputs
            if item.required and (not item.table or (item.table.required and not item.table.tab))
        ]
        count = "+".join(f"(COUNTA(in_{item.name})=0)" for item in needed)
        missing = sum(self.values.get(item) is None for item in needed)
        self.marks.names["iapxl_missing"] = Area(self.marks.add(Cell("missing"), Cell(missing, formula=count)), 1)
        _warn_of_missing(self.sheet, missing)

    def _cell(self, item: Input, value: Any) -> Cell:
        alone = item.table and not item.table.required and len(item.table.columns) == 1
        style = model.REQUIRED_INPUT if item.required and not alone else model.INPUT
        text_only = "@" if isinstance(item.kind, Words) else "General"
        return Cell(input_value(item, value), style, number_format=text_only, verbatim=True)

    def _describe(self, item: Input, value: Cell, keep_with_next: bool = False) -> int:
        default = "" if item.default is None else _("If empty: {value}.", value=item.kind.show(item.default))
        return self.sheet.add(
            Cell(str(item.label)),
            Cell(item.symbol, model.CENTRED),
            value,
            Cell(unit_text(item.kind.unit), model.CENTRED),
            Cell(str(Joined([item.hint, default], " ")), model.HINT, _HINT_SPAN),
            keep_with_next=keep_with_next,
        )

    def _name(self, sheet: Sheet, item: Input, area: Area) -> None:
        sheet.names[f"in_{item.name}"] = area
        if item.offered:
            source = f"list_{item.name}"
            row = self.marks.add(
                Cell(source, verbatim=True), *(Cell(choice_value(o), verbatim=True) for o in item.offered)
            )
            self.marks.names[source] = Area(row, 1, 1, len(item.offered))
            sheet.drop_downs.append(DropDown(area, source))

    def _single(self, item: Input) -> None:
        self._name(self.sheet, item, Area(self._describe(item, self._cell(item, self.values.get(item))), 2))

    def _table(self, table: InputTable) -> None:
        sheet, columns = self.sheet, table.columns
        for item in columns:
            self._describe(item, Cell(str(_("in the table below")), replace(model.HINT, align="center")), True)
        # A single column stands under the other values, with its rows numbered beside it.
        first = 2 if len(columns) == 1 else 0
        margin = [Cell(None, model.NOTE)] * first
        titles = [with_unit(item.symbol or item.label, item.kind.unit) for item in columns]
        top = sheet.add(*margin, *(Cell(title, model.SUBHEADER) for title in titles), keep_with_next=True) + 1
        filled = max(len(self.values.get(item, ())) for item in columns)
        count = max(filled + 1, self.rows if table.blank_rows > 3 else 0, table.blank_rows)
        for row in range(count):
            cells = [self._cell(item, [*self.values.get(item, ()), *[None] * count][row]) for item in columns]
            sheet.add(*margin, *cells, keep_with_next=count <= 12)
        # The names take in this last row, so that they grow with any row inserted above it.
        sheet.add(*margin, *(Cell(None, model.TABLE_END) for _item in columns), keep_with_next=True)
        # A row inserted at either edge falls outside those names, but inside this one.
        frame, last = frame_name(table), sheet.add(height=3, keep_with_next=True)
        sheet.names[frame] = Area(top - 1, 0, last - top + 2, len(sheet.widths))
        inside = "+".join(f"COUNTA(in_{item.name})" for item in columns)
        note = _("For more rows, insert whole rows between the first and the grey one.")
        warning = _("WARNING: {fault}.", fault=STRAY)
        formula = f"IF(COUNTA({frame})>{len(columns)}+{inside},{literal(warning)},{literal(note)})"
        row = sheet.add(Cell(str(note), model.NOTE, len(sheet.widths), formula))
        sheet.highlights.append(Highlight(Area(row, 0), f"A{row + 1}<>{literal(note)}", model.FAILED))
        for place, item in enumerate(columns, first):
            self._name(sheet, item, Area(top, place, count + 1))

    def _block(self, block: PastedBlock) -> None:
        rows, (height, width) = self.values.get(block.item, ()), block.size
        self._describe(
            block.item, Cell(str(_("on the sheet {tab}", tab=block.tab)), replace(model.HINT, align="center"))
        )
        sheet = Sheet(str(block.tab), (24, *[13] * max([8, *(len(row) - 1 for row in rows)])))
        sheet.banner(block.title, model.TITLE)
        size = _("Paste values below: up to {rows} rows of {columns} columns.", rows=height, columns=width)
        top = sheet.banner(f"{block.item.hint} {size}", model.NOTE) + 1
        for row in [*rows, *[()] * (_COLOURED_ROWS - len(rows))]:
            cells = [*row, *[None] * len(sheet.widths)][: len(sheet.widths)]
            sheet.add(*(Cell(input_value(block.item, cell), model.INPUT, verbatim=True) for cell in cells))
        sheet.names[f"in_{block.item.name}"] = Area(top, 0, height + 1, width + 1)
        self.sheets.append(sheet)

    def _long_table(self, table: InputTable, tab: object) -> None:
        """A sheet to paste into. Its names reach far below the coloured rows."""
        columns, sheet = table.columns, Sheet(str(tab), (22, *[16] * max(len(table.columns) - 1, 6)))
        for item in columns:
            self._describe(item, Cell(str(_("on the sheet {tab}", tab=tab)), replace(model.HINT, align="center")))
        assert table.file
        self._single(table.file)
        sheet.banner(table.title, model.TITLE)
        note = _(
            "Paste values under the headings, or a table with headings of its own over them: up to {count} rows.",
            count=table.blank_rows,
        )
        sheet.banner(note, model.NOTE)
        titles = (with_unit(item.symbol or item.label, item.kind.unit) for item in columns)
        sheet.header_row = sheet.add(*(Cell(title, model.HEADER) for title in titles))
        filled = [self.values.get(item, ()) for item in columns]
        for row in range(max(_COLOURED_ROWS, *map(len, filled))):
            cells = zip(columns, filled, strict=True)
            sheet.add(*(self._cell(item, values[row] if row < len(values) else None) for item, values in cells))
        sheet.names[frame_name(table)] = Area(sheet.header_row, 0, table.blank_rows + 2, len(columns) + _SPARE_COLUMNS)
        for place, item in enumerate(columns):
            self._name(sheet, item, Area(sheet.header_row + 1, place, table.blank_rows))
        self.sheets.append(sheet)


def _warn_of_missing(sheet: Sheet, missing: int) -> None:
    text = str(_("Required inputs are still empty. The results that need them are not shown."))
    formula = f'IF(iapxl_missing>0,{literal(text)},"")'
    sheet.add(Cell(text if missing else "", model.WARNING, len(sheet.widths), formula), keep_with_next=True)


class _LiveSheet:
    def __init__(self, page: Page, results: Results, rows: int) -> None:
        self.results, self.rows = results, rows
        self.sheet = sheet = Sheet(str(page.tab), calculation.WIDTHS)
        sheet.banner(page.title, model.TITLE)
        study = results.study
        empty = (item for item in study.all_inputs if isinstance(results.data.values.get((item, 0)), InputError))
        _warn_of_missing(sheet, sum(1 for _item in empty))
        if lines_of(page):
            calculation.add_header(sheet, with_values=False)
        for block in page.blocks:
            if isinstance(block, Heading):
                sheet.banner(block.title, model.HEADING)
            elif isinstance(block, Remark):
                sheet.banner(block.text, model.NOTE, keep_with_next=False)
            elif isinstance(block, Line):
                self._line(block)
            elif isinstance(block, Grid):
                calculation.add_grid(sheet, block, results, Formulas())
            elif isinstance(block, ForEach):
                self._for_each(block)
        whole = Area(0, 0, len(sheet.rows), len(sheet.widths))
        # Until the required inputs are in, errors are expected: they stay errors, but out of sight.
        sheet.highlights.append(Highlight(whole, "AND(ISERROR(A1),iapxl_missing>0)", _UNSEEN))
        for line in (block for block in page.blocks if isinstance(block, Line) and block.is_check):
            area = sheet.names[f"out_{line.name}"]
            for holds, style in (True, model.PASSED), (False, model.FAILED):
                sheet.highlights.append(Highlight(area, f"{address(area)}={literal(answer(line, holds))}", style))

    def _describe(self, line: Line, result: Cell, keep_with_next: bool = False) -> int:
        formula = line.call.formula
        expression = in_language(formula.expression) or str(_("as the clause states"))
        working = [Cell(expression, span=2 * calculation.TEXT_SPAN)]
        cells = calculation.line_cells(line, working, result, self.results.unit_of(line))
        if isinstance(line.unit, Pick):
            cells[-2].formula = Formulas().term(line.unit)
        return self.sheet.add(*cells, keep_with_next=keep_with_next)

    def _line(self, line: Line) -> None:
        value = result_value(line, self.results.of(line))
        result = Cell(value, model.RESULT, 1, Formulas().line(line), number_format(line.call.formula))
        self.sheet.names[f"out_{line.name}"] = Area(self._describe(line, result), calculation.RESULT_COLUMN)

    def _for_each(self, block: ForEach) -> None:
        sheet, lines = self.sheet, block.lines
        # A required table that is still blank counts as one faulty row.
        is_blank = isinstance(self.results.data.values.get((block.table.columns[0], 0)), InputError)
        filled = 0 if is_blank else len(self.results.rows(block))
        for line in lines:
            self._describe(line, Cell(str(_("below")), replace(model.HINT, align="right")), True)
        label, second = (f"in_{item.name}" for item in block.table.columns[:2])
        numbers = f"out_{block.name}_number"
        overflow = _("This table is too short: insert rows above its grey row, and copy a row's formulas into them.")
        warning = f'IF(COUNTA({second})>COUNT({numbers}),{literal(overflow)},"")'
        sheet.add(Cell("", model.WARNING, len(sheet.widths), warning), keep_with_next=True)
        # A unit that the user picks stands in its line above.
        symbols = (with_unit(line.symbol, line.unit if isinstance(line.unit, str) else "") for line in lines)
        titles = [block.table.columns[0].label, _("no."), *symbols]
        top = sheet.add(*(Cell(str(title), model.SUBHEADER) for title in titles), keep_with_next=True) + 1
        count = max(LIVE_ROWS, self.rows, filled)
        for row in range(count):
            number = f"$B{top + row + 1}"
            index = f"ROW()-ROW($B${top})"
            beside = {line: f"{column_letters(2 + place)}{top + row + 1}" for place, line in enumerate(lines)}
            formulas = Formulas(number, beside)
            exists = (
                f'IF({index}>ROWS({label}),"",IF(TRIM(INDEX({label},{index})&INDEX({second},{index}))="","",{index}))'
            )
            values: list[Value] = [""] * (2 + len(lines))
            if row < filled:
                name = self.results.value(block.table.columns[0], row)
                values = [name, row + 1, *(result_value(line, self.results.of(line, row)) for line in lines)]
            cells = [
                Cell(values[0], formula=f'IF({number}="","",INDEX({label},{number})&"")'),
                Cell(values[1], model.CENTRED, formula=exists),
            ]
            for line, value in zip(lines, values[2:], strict=True):
                formula = f'IF({number}="","",{formulas.line(line)})'
                cells.append(Cell(value, model.RESULT, 1, formula, number_format(line.call.formula)))
            sheet.add(*cells)
        sheet.add(*(Cell(None, model.TABLE_END) for _title in titles))
        sheet.names[numbers] = Area(top, 1, count + 1)
        sheet.names |= {f"out_{line.name}": Area(top, place, count + 1) for place, line in enumerate(lines, 2)}
