"""The inventory study's pages: the line as a whole, and its bridges."""

from collections.abc import Iterator
from typing import Any

from iapxl.codes.iapf07 import resonance, vertical
from iapxl.codes.iapf07.screening import Screened, is_too_stiff
from iapxl.codes.iapf07.trains import HSLM_A_NAMES
from iapxl.core.errors import InputError
from iapxl.core.language import Joined, Text, _
from iapxl.mechanics import utilisation
from iapxl.studies import vehicle_inputs
from iapxl.studies.analysis import Reader
from iapxl.studies.description import (
    Column,
    Curve,
    Drawing,
    Finding,
    Page,
    Tabulation,
    call,
)
from iapxl.studies.inventory import inputs as i
from iapxl.studies.inventory.workers import screen_all
from iapxl.studies.limits import check_utilisation

_MOST_DRAWN = 15
_CLAUSE, _LIMIT_CLAUSE = "IAPF-07 B.1.3.1", "IAPF-07 4.2.1.1.1"

page = Page("dynamic_data", _("Limits"), _("Range and limit of the analysis"))
page.heading(_("Data for the dynamic analysis"))
page.line("max_speed", _("Highest speed of the analysis"), call(resonance.highest_speed, i.speed), summary=True)
alpha = page.line("alpha", _("Classification factor"), call(vertical.classification, i.gauge))


def analyse(read: Reader) -> Iterator[Page]:
    line = _Line(read)
    yield line.summary()
    yield line.table("ranking", _("Ranking"), _("The bridges, from the worst to the best"), line.ranked)
    yield line.table("bridges", _("Every bridge"), _("The bridges, in the order of the list"), line.rows)


def _outcomes(read: Reader, rows: list[int]) -> dict[int, Screened | str]:
    """For each row, its results or what is wrong with it."""
    outcomes: dict[int, Screened | str] = {row: fault for row in rows if (fault := read.fault_in(i.BRIDGES, row))}
    bridges = {}
    for row in (row for row in rows if row not in outcomes):
        try:
            bridges[row] = i.bridge_from(read, row)
        except InputError as error:
            outcomes[row] = f"{read.place(i.name, row)}: {error.cause}"
    others = vehicle_inputs.code_trains(read) | vehicle_inputs.own_vehicles(read)
    for own in ({*others} - {*read(vehicle_inputs.real_trains)}) & {*HSLM_A_NAMES, "HSLM-B"}:
        read.refuse(_("“{name}” is also the name of a train of the code", name=own), vehicle_inputs.vehicle)
    found = screen_all(list(bridges.values()), read(i.speed), read(alpha), others, read(i.where) == "midspan")
    for row, each in zip(bridges, list(found), strict=True):
        outcomes[row] = f"{read.place(i.name, row)}: {each}" if isinstance(each, str) else each
    return outcomes


class _Line:
    """A bridge is known by its row. `ranked` has those that could be screened, from the worst to the best."""

    def __init__(self, read: Reader) -> None:
        self.read, self.rows = read, list(range(read.row_count(i.BRIDGES)))
        self.outcomes = _outcomes(read, self.rows)
        self.names = {row: read.if_readable(i.name, row) or "?" for row in self.rows}
        self.screened = {row: each for row in self.rows if isinstance(each := self.outcomes[row], Screened)}
        self.uses = {row: each.acceleration / each.limit for row, each in self.screened.items()}
        self.ranked = sorted(self.uses, key=lambda row: -self.uses[row])

    def summary(self) -> Page:
        summary = Page("line", _("The line"), _("The line at {speed} km/h", speed=self.read(i.speed)))
        summary.heading(_("HSLM and your other trains, up to 1.2·V, with (1 + r·φ″)"))
        count, done = len(self.rows), len(self.screened)
        faulty, failing = count - done, sum(each.acceleration > each.limit for each in self.screened.values())
        of_all = _("of {count} rows", count=count)
        summary.add(
            Finding("bridges_screened", _("Bridges screened"), "", done, "", of_all, _CLAUSE),
            Finding("bridges_failing", _("Bridges that fail"), "", failing, "", of_all, _CLAUSE),
            Finding("bridges_faulty", _("Rows with a fault, not screened"), "", faulty, "", of_all, _CLAUSE),
        )
        if faulty:
            first = next(each for row in self.rows if isinstance(each := self.outcomes[row], str))
            self.read.warnings.append(
                _(
                    "Rows with a fault, each reported in its place: {count}. The first: {first}",
                    count=faulty,
                    first=first,
                )
            )
        stiff = [
            self.names[row]
            for row, each in self.screened.items()
            if is_too_stiff(max(self.read(i.spans, row)), each.frequency)
        ]
        if stiff:
            self.read.warnings.append(
                _(
                    "The first frequency is far above that of usual decks (figure B.1), so check the units: {names}",
                    names=Joined(stiff[:20]),
                )
            )
        summary.check("rows_ok", _("Every row could be screened"), call(utilisation.is_none, faulty)).cites = _CLAUSE
        if self.ranked:
            self._add_worst(summary)
        return summary

    def _add_worst(self, summary: Page) -> None:
        names, uses, worst = self.names, self.uses, self.ranked[0]
        slowest = min(self.screened, key=lambda row: self.screened[row].highest_speed)
        label, speed = (
            _("Highest design speed at which all screened bridges pass"),
            self.screened[slowest].highest_speed,
        )
        summary.add(Finding("highest_speed", label, "V", speed, "km/h", Joined([names[slowest]]), _CLAUSE))
        label = _("Greatest acceleration over its limit")
        summary.add(Finding("utilisation", label, "u", uses[worst], "", Joined([names[worst]]), _LIMIT_CLAUSE))
        label = _("Acceleration of every screened bridge")
        check_utilisation(summary, "acceleration_ok", label, uses[worst], _LIMIT_CLAUSE)
        drawn = self.ranked[:_MOST_DRAWN]
        bars = Curve("u", [names[row] for row in drawn], [round(uses[row], 2) for row in drawn])
        summary.add(Drawing(_("The worst bridges"), _("Bridge"), "a / a_max", [bars], "bar"))

    def table(self, key: str, tab: Text, title: Text, rows: list[int]) -> Page:
        columns = [
            Column(_("Bridge")),
            Column(_("Rank")),
            Column(_("f_0, lower mass [Hz]"), "0.00"),
            Column("a [m/s²]", "0.00"),
            Column("a_max [m/s²]", "0.00"),
            Column(_("Train")),
            Column("v [km/h]", "0.0"),
            Column("x [m]", "0.00"),
            Column("Φ", "0.00"),
            Column(_("Highest design speed [km/h]"), "0"),
            Column(_("Verdict")),
            Column(_("Fault")),
        ]
        ranks = {row: rank for rank, row in enumerate(self.ranked, 1)}
        cells: list[list[Any]] = []
        for row in rows:
            if isinstance(each := self.outcomes[row], str):
                cells.append([self.names[row], *[None] * (len(columns) - 2), each])
            else:
                cells.append([self.names[row], ranks[row], *each, each.acceleration <= each.limit, None])
        has_faults = len(rows) > len(self.ranked)
        listed = Page(key, tab, title, (22, 7, *[10] * 8, 14, 44 if has_faults else 8))
        remark = _("Φ is that of the dynamic analysis alone. Design speeds up to 350 km/h were tried.")
        listed.add(Tabulation(key, remark, columns, cells))
        return listed
