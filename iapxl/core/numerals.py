"""Numbers as people type them. Pint never sees this part: it reads "1,5" as 15."""

import re
import unicodedata

from iapxl.core.errors import InputError
from iapxl.core.language import _

LONGEST_TEXT = 80

_MINUS_SIGNS = str.maketrans(dict.fromkeys("−–‐‑", "-") | dict.fromkeys("’´", "'"))
_QUANTITY = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,']| (?=[0-9]{3}(?![0-9])))*)"
    r"(?P<exponent>[eE][+-]?[0-9]{1,3})? ?(?P<unit>.*)"
)
_DECIMAL = re.compile(r"([0-9]*)(?:[.,']([0-9]+))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,']([0-9]+))?")


def tidy(text: str) -> str:
    """Text with plain minus signs, single plain spaces and no invisible marks."""
    visible = "".join(char for char in text if unicodedata.category(char) != "Cf")
    return " ".join(visible.translate(_MINUS_SIGNS).split())


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit, possibly empty, of a text such as "1.200,5 kN"."""
    match = _QUANTITY.fullmatch(tidy(text)) if len(text) <= LONGEST_TEXT else None
    if match is None:
        raise InputError(_("“{text}” is not a number", text=text[:LONGEST_TEXT]))
    decimal = _DECIMAL.fullmatch(match["digits"])
    grouped = _GROUPED.fullmatch(match["digits"])
    if decimal and grouped and not match["exponent"]:
        whole, fraction = match["sign"] + decimal[1], decimal[2]
        raise InputError(
            _(
                "“{text}” can be read two ways: as {thousands} or as {decimal}. "
                "Write it without the separator, or with one decimal more or fewer",
                text=text,
                thousands=whole + fraction,
                decimal=float(whole + "." + fraction),
            )
        )
    if decimal:
        whole, fraction = decimal[1], decimal[2]
    elif grouped:
        whole, fraction = grouped[1].replace(grouped[2], ""), grouped[3]
    else:
        raise InputError(_("“{text}” is not a number", text=text))
    return float(f"{match['sign']}{whole or 0}.{fraction or 0}{match['exponent'] or ''}"), match["unit"]


def settled(value: float) -> float:
    """A value without binary noise, for comparing with a threshold: 11.7 − 2.7 is 9, not 8.999…"""
    return round(value, 9)


def significant(value: float, digits: int) -> float:
    """A value rounded to some significant digits."""
    return float(f"{value:.{digits}g}")


def at_most(value: float, limit: float) -> bool:
    """value ≤ limit, where binary noise cannot tip the verdict."""
    return settled(value - limit) <= 0


def below(value: float, limit: float) -> bool:
    """value < limit, where binary noise cannot tip the verdict."""
    return settled(value - limit) < 0
