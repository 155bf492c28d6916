"""The load cases of one stage, with the project's own factors, and the list of its combinations."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from iapxl.codes.env1991.factors import psi_of
from iapxl.codes.env1991.rules import ConstructionRules, row_of
from iapxl.core.language import Joined, _
from iapxl.mechanics.combinations import Node, as_text, every_combination
from iapxl.mechanics.load_cases import COMBINATION, LoadCase, OwnFactors
from iapxl.studies.analysis import Reader
from iapxl.studies.construction import inputs as i
from iapxl.studies.construction import stages
from iapxl.studies.description import Column, Page, Tabulation
from iapxl.studies.road import inputs as road

_MOST_LISTED = 100_000


class Stage:
    """One row of the stages. Its loads are in kN/m over the whole deck, or in kN, and 0 where it has none."""

    def __init__(self, read: Reader, row: int) -> None:
        self.read, self.row, self.name = read, row, read(i.name, row)
        if read(i.wind_speed, row) is not None and read(i.duration, row) > 3:
            read.refuse(
                _("a limit on the wind serves only a short operation, of three days at most"), i.wind_speed, row=row
            )
        if None not in (read(i.wind_speed, row), read(i.own_pressure, row)):
            read.refuse(_("give either the speed or the pressure"), i.own_pressure, row=row)
        if read(i.own_snow, row) is not None and read(i.snow, row) != "lying":
            read.refuse(_("only snow that is left lying takes a load of your own"), i.own_snow, row=row)
        self.width, has_snow = read(road.deck_width), read(i.snow, row) != "none"
        self.people, self.stored = (read(line, row) or 0.0 for line in (stages.people, stages.stored))
        self.point = read(stages.storage_point) * read(i.storage, row)
        self.equipment, self.crane = (read(item, row) or 0.0 for item in (i.equipment, i.crane))
        self.wind, self.side_wind = read(stages.vertical, row), read(stages.transverse, row)
        self.snow = self.width * (read(stages.lying, row) or read(stages.cleared, row) or 0.0)
        self.unbalanced_snow = self.width * read(stages.unbalanced) * has_snow

    def tree(self, kinds: Sequence[str], state: str) -> Node:
        """The combinations of some cases. A kind after ± acts in either sense."""
        cases = [LoadCase(kind.lstrip("±"), "±" in kind, own=self._own(kind.lstrip("±"), state)) for kind in kinds]
        rules = ConstructionRules(cases, state)
        tree = rules.tree()
        self.read.readings += rules.readings
        return tree

    def _own(self, kind: str, state: str) -> OwnFactors:
        read = self.read
        if kind == "self_weight" and state == "uls":
            return OwnFactors(None, read(stages.gamma_resistance))
        if kind == "self_weight":
            return OwnFactors(read(stages.gamma_lower), read(stages.gamma_upper))
        if kind in ConstructionRules.PERMANENT or kind == "accidental":
            return OwnFactors()
        actions = read(i.psi_action)
        if (action := row_of(kind)) in actions:
            row = actions.index(action)
            return OwnFactors(None, read(stages.gamma_q), read(i.psi_0, row), None, read(i.psi_2, row))
        if psi_of("bridge", action, 0) is None:
            read.refuse(
                _("table B.1 leaves ψ for “{name}” to the project: add its row", name=i.BRIDGE_ACTION[action]),
                i.psi_action,
            )
        return OwnFactors(None, read(stages.gamma_q))


def read_stages(read: Reader) -> list[Stage]:
    for item in i.name, i.psi_action, i.check:
        values = read(item)
        for row, value in enumerate(values):
            if value is not None and value in values[:row]:
                read.refuse(_("another row has this value"), item, row=row)
    return [Stage(read, row) for row in range(len(read(i.name)))]


def combination_page(read: Reader, every: list[Stage]) -> Page:
    page = Page("stage_combinations", _("Combinations"), _("The combinations of each stage"), (16, 22, 26, 70))
    columns = [
        Column(_("Combination")),
        Column(_("Clause")),
        Column(_("Permanent actions")),
        Column(_("Other actions")),
    ]
    note = _(
        "Leave out any variable action that relieves. G: weights. W: wind. Sn: snow. T: temperature. Fh: friction. "
        "Wa: water. Ad: accidental action. For equilibrium, wind that helps is halved (4.4), and snow is that of 4.5 "
        "(3)."
    )
    for number, stage in enumerate(every, 1):
        present = {
            "Qca": stage.people and "qca",
            "Qcb": (stage.stored or stage.point) and "qcb",
            "Qcc": (stage.equipment or read(i.check, stage.row) == "cantilever") and "qcc",
            "Qcd": stage.crane and "qcd",
            "Fh": read(i.check, stage.row) == "launching" and "fh",
            "W": "wind",
            "Sn": stage.snow and "snow",
            "T": "thermal",
            "Wa": read(stages.current) and "water",
            "Ad": (read(i.accident, stage.row) or read(i.check, stage.row) == "cantilever") and "accidental",
        }
        kinds = {mark: kind for mark, kind in present.items() if kind}
        rows: list[list[Any]] = []
        for state, clause in ConstructionRules.CLAUSES.items():
            if state != "accidental" or "Ad" in kinds:
                weights = every_combination(stage.tree(["self_weight"], state), 1, 2)[:, 0]
                permanent = Joined((as_text([factor], ["G"]) for factor in weights), "; ")
                listed = every_combination(stage.tree([*kinds.values()], state), len(kinds), _MOST_LISTED)
                rows += [[COMBINATION[state], clause, permanent, as_text(row, kinds)] for row in _fullest(listed)]
        page.add(Tabulation(f"stage_{number}_combinations", stage.name, columns, rows, note if number == 1 else ""))
    return page


def _fullest(rows: Any) -> Any:
    """The combinations that no other covers, with factors at least as large."""
    return [row for row in rows if np.count_nonzero((rows >= row - 1e-9).all(axis=1)) == 1]
