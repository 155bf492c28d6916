"""A result of an analysis against its limit: the limit, the utilisation and the verdict, as worked lines."""

from collections.abc import Callable
from typing import Any

from iapxl.core.language import _
from iapxl.mechanics import utilisation
from iapxl.studies.description import Call, Finding, Input, Label, Line, Page, call


def check_utilisation(page: Page, name: str, label: Label, used: Line | float, cites: str) -> None:
    """The check that a utilisation is at most 1."""
    page.check(name, label, call(utilisation.passes, used)).cites = cites


def check_against(page: Page, found: Finding, measure: Callable[..., Any], limit: Call | Input) -> None:
    """`limit` is the code's, or the input with the engineer's own."""
    page.add(found)
    bound = (
        page.line(f"{found.name}_limit", _("{result}: limit", result=found.label), limit)
        if isinstance(limit, Call)
        else limit
    )
    label = _("{result}: utilisation", result=found.label)
    used = page.line(f"{found.name}_utilisation", label, call(measure, float(found.value), bound))
    used.cites = found.cites
    check_utilisation(page, f"{found.name}_ok", found.label, used, found.cites)
