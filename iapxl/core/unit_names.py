"""The units that iapxl knows, and every way in which a typed unit can be read."""

import itertools
import re
from typing import NamedTuple

# Name (pint's own wherever it has one), definition, and spellings as people write them.
UNITS = (
    ("meter", "[length]", "m ml mt mts metro metros metre metres meter meters"),
    ("millimeter", "1e-3 * meter", "mm milímetro milímetros milimetros millimetres"),
    ("centimeter", "1e-2 * meter", "cm cms centímetro centímetros centimetros centimetres"),
    ("decimeter", "1e-1 * meter", "dm"),
    ("kilometer", "1e3 * meter", "km kms kilómetro kilómetros kilometros kilometres"),
    ("megameter", "1e6 * meter", "Mm"),
    ("inch", "0.0254 * meter", "in"),
    ("foot", "0.3048 * meter", "ft"),
    ("second", "[time]", "s sg seg sec segundo segundos second seconds"),
    ("minute", "60 * second", "min minuto minutos minute minutes"),
    ("hour", "3600 * second", "h hr hora horas hour hours"),
    ("day", "24 * hour", "d día días dia dias day days"),
    ("week", "7 * day", "semana semanas week weeks"),
    ("year", "365.25 * day", "a año años anos yr year years"),
    ("month", "year / 12", "mes meses month months"),
    ("hertz", "1 / second", "Hz hercio hercios hertz"),
    ("kilometer_per_hour", "kilometer / hour", "kph kmh"),
    ("mile_per_hour", "1609.344 * meter / hour", "mph"),
    ("knot", "1852 * meter / hour", "kt nudo nudos knot knots"),
    ("standard_gravity", "9.80665 * meter / second ** 2", "g"),
    ("kilogram", "[mass]", "kg kgs kilo kilos kilogramo kilogramos kilograms"),
    ("gram", "1e-3 * kilogram", ""),
    ("metric_ton", "1e3 * kilogram", "t Tn Tns Tm ton tons tonelada toneladas tonne tonnes"),
    ("newton", "kilogram * meter / second ** 2", "N newton newtons"),
    ("millinewton", "1e-3 * newton", "mN"),
    ("decanewton", "10 * newton", "daN"),
    ("kilonewton", "1e3 * newton", "kN kilonewton kilonewtons kilonewtones"),
    ("meganewton", "1e6 * newton", "MN"),
    ("giganewton", "1e9 * newton", "GN"),
    ("force_kilogram", "kilogram * standard_gravity", "kp kgf kilopondio kilopondios"),
    ("force_metric_ton", "metric_ton * standard_gravity", "tf Mp tonf"),
    ("pascal", "newton / meter ** 2", "Pa"),
    ("millipascal", "1e-3 * pascal", "mPa"),
    ("kilopascal", "1e3 * pascal", "kPa kilopascal kilopascales"),
    ("megapascal", "1e6 * pascal", "MPa megapascal megapascales"),
    ("gigapascal", "1e9 * pascal", "GPa"),
    ("bar", "1e5 * pascal", "bar"),
    ("kelvin", "[temperature]", "K"),
    ("degree_Celsius", "kelvin", "°C C degC grados"),
    ("degree_Fahrenheit", "kelvin * 5 / 9", "°F degF"),
    ("delta_degree_Celsius", "kelvin", "Δ°C"),
    # An angle is a dimension here, so that rad/s can never pass for Hz.
    ("radian", "[angle]", "rad radián radianes radian radians"),
    ("milliradian", "1e-3 * radian", "mrad"),
    ("turn", "6.283185307179586 * radian", ""),
    ("degree", "turn / 360", "° deg grado grados degree degrees"),
    ("grade", "turn / 400", "gon"),
    ("percent", "1e-2", "%"),
    ("permille", "1e-3", "‰"),
)
MASSES = frozenset({"gram", "kilogram", "metric_ton"})
FORCES = frozenset(name for name, _, _ in UNITS if re.search("newton|force|pascal|bar", name))
_LENGTHS = frozenset({"meter", "centimeter", "millimeter"})
# Nobody who types "MM" means megametres.
_EXACT_CASE_ONLY = frozenset({"megameter"})
_MOST_FACTORS = 5

_SIGNS = str.maketrans("º˚²³⁴¹⁻·⋅×*.()[]", "°°2341-" + " " * 9)
_PHRASES = (
    (r"grados? (centígrados?|centigrados?|celsius)", "°C"),
    (r"metros? cuadrados?", "m2"),
    (r"metros? c[úu]bicos?", "m3"),
    (r"metros? lineal(es)?|\bm\. ?l\b\.?|\bm\.? ?s\.?n\.?m\b\.?", "m"),
    (r"por ciento", "%"),
    (r" (por|per) ", "/"),
    # A product, as in kN-m and mxt.
    (r"(?<=[a-z]) ?[-x] ?(?=[a-z])", " "),
)
_FACTOR = re.compile(r"([^\d^-]+)\^?(-?[1-4])?")

Powers = tuple[tuple[str, int], ...]


class UnitReading(NamedTuple):
    """One way to read a typed unit, and how many of its symbols were in another letter case."""

    powers: Powers
    case_changes: int


def _named(symbol: str) -> list[tuple[str, int]]:
    return [
        (name, int(spelling != symbol))
        for name, _, spellings in UNITS
        for spelling in spellings.split()
        if spelling == symbol or (spelling.casefold() == symbol.casefold() and name not in _EXACT_CASE_ONLY)
    ]


def _factor_readings(factor: str, sign: int) -> list[UnitReading]:
    match = _FACTOR.fullmatch(factor)
    if match is None:
        return []
    symbol, power = match[1], sign * int(match[2] or 1)
    readings = [UnitReading(((name, power),), changes) for name, changes in _named(symbol)]
    # Moments are often written with nothing between force and length: kNm, mt.
    for cut in range(1, min(len(symbol), 5)):
        for (left, first), (right, second) in itertools.product(_named(symbol[:cut]), _named(symbol[cut:])):
            if {left, right} & _LENGTHS and {left, right} & (FORCES | MASSES):
                readings.append(UnitReading(((left, sign), (right, power)), first + second))
    return readings


def unit_readings(text: str) -> list[UnitReading]:
    """Every reading of a typed unit; none if it is unknown. Whatever follows a slash divides."""
    for phrase, symbol in _PHRASES:
        text = re.sub(phrase, symbol, text, flags=re.IGNORECASE)
    text = text.replace("**", "^").replace("℃", "°C").translate(_SIGNS)
    text = re.sub(r"° (?=[CcFf]\b)", "°", text)
    above, *below = (part.split() for part in text.split("/"))
    if not all(below):
        return []
    factors = [(factor, 1) for factor in above if not (below and above == ["1"])]
    factors += [(factor, -1) for part in below for factor in part]
    if len(factors) > _MOST_FACTORS:
        return []
    return [
        UnitReading(sum((part.powers for part in parts), ()), sum(part.case_changes for part in parts))
        for parts in itertools.product(*(_factor_readings(*factor) for factor in factors))
    ]
