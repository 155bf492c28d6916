"""IAP-72 4.3.3: temperature."""

import math
from typing import Annotated

from iapxl.codes.iap72.clauses import IAP72
from iapxl.core.choices import SENSE, Choice, Option
from iapxl.core.declaration import Help
from iapxl.core.errors import InputError
from iapxl.core.formula import formula
from iapxl.core.kinds import EMPTY, Area, Distance, Length, Number, TemperatureChange
from iapxl.core.language import _
from iapxl.core.numerals import at_most
from iapxl.core.tables import Table
from iapxl.core.trace import case, clamp, follow
from iapxl.core.units import TEMPERATURE, TEMPERATURE_DIFFERENCE

MATERIAL = Choice("iap72_member", Option("concrete", "hormigón"), Option("steel", "acero", "metálico"))
DIFFERENCE = Choice(
    "iap72_difference",
    Option("sun", "soleamiento", "sol", "gradiente", "gradient", english="within a member in the sun"),
    Option("members", "entre elementos", "elementos", english="between members"),
)
COMPOSITE = Table(
    IAP72,
    "4.3.3.3",
    _("Change of temperature in a composite member [°C], with e in cm"),
    ("", *MATERIAL.options.values()),
    ((SENSE["heat"], "20 − 0.75·√e", 35), (SENSE["cool"], "−20 + 0.75·√e", -35)),
)
_DIFFERENCES = {
    ("steel", "sun"): 15.0,
    ("steel", "members"): 15.0,
    ("concrete", "sun"): 10.0,
    ("concrete", "members"): 5.0,
}

_AT_LEAST = IAP72.reading(
    "4.3.3.2", "inferred", _("The 6 °C is a lower limit, though the text prints it as an upper one.")
)

THICKNESS = Number("m", above=0, most=10, hint=_("a bare number is in metres"))
Material = Annotated[str, Help(_("Material.")), MATERIAL]
Notional = Annotated[float, Help(_("Notional thickness, with any earth that covers the member."), "e"), THICKNESS]


@formula("IAP72_TEMP_ALPHA", "4.3.3", "α_T", "1/°C")
def expansion_coefficient(material: Material) -> float:
    """Coefficient of thermal expansion. That of concrete covers its bars.

    >>> expansion_coefficient("steel")
    1.2e-05
    """
    return 1.2e-5 if material == "steel" else 1e-5


@formula("IAP72_TEMP_MOVEMENT", "4.3.3", "Δl", "mm", "1000·α_T·ΔT·L")
def movement(length: Distance, change: TemperatureChange, material: Material) -> float:
    """Free change of length.

    Args:
        length [L]: Distance from the fixed point.
        change [ΔT]: Change of temperature.

    >>> movement(50, 14, "concrete")
    7.0
    """
    return 1000 * expansion_coefficient(material) * change * length


@formula("IAP72_TEMP_STEEL", "4.3.3.1", "ΔT", TEMPERATURE_DIFFERENCE)
def steel_change() -> float:
    """Uniform change in a steel member, up and down from the yearly mean of the site.

    >>> steel_change()
    35.0
    """
    return 35.0


@formula("IAP72_TEMP_DIFFERENCE", "4.3.3", "ΔT_M", TEMPERATURE_DIFFERENCE)
def difference(material: Material, where: Annotated[str, DIFFERENCE] = "sun") -> float:
    """Difference between the warmest and the coldest part of a member, or between members that are exposed unequally.

    Args:
        where: Which difference.

    >>> difference("concrete")
    10.0
    """
    return _DIFFERENCES[material, where]


@formula("IAP72_NOTIONAL_THICKNESS", "4.3.3.2", "e", "m", "B/(P/2)")
def notional_thickness(area: Area, perimeter: Length) -> float:
    """Notional thickness of a concrete member, from the commentary.

    Args:
        area [B]: Area of the section.
        perimeter [P]: Perimeter of the section.

    >>> notional_thickness(8, 25)
    0.64
    """
    if perimeter**2 < 0.98 * 4 * math.pi * area:
        raise InputError(_("no section of that area has so short a perimeter"), "perimeter")
    return area / (perimeter / 2)


@formula("IAP72_TEMP_CONCRETE", "4.3.3.2", "ΔT", TEMPERATURE_DIFFERENCE, "max(20 − 0.75·√(100·e); 6)")
def concrete_change(thickness: Notional) -> float:
    """Uniform change in a concrete member, up and down.

    >>> concrete_change(0.64)
    14.0
    """
    follow(_AT_LEAST)
    return clamp("ΔT", 20 - 0.75 * math.sqrt(100 * thickness), 6)


@formula("IAP72_TEMP_TOLERATED", "4.3.3.2", expression="abs(abs(ΔT_0) − ΔT) ≤ 5")
def is_tolerated(adopted: TemperatureChange, thickness: Notional) -> bool:
    """Whether one change of temperature, adopted for members of several thicknesses, is within 5 °C for one of them.

    Args:
        adopted [ΔT_0]: The change that is adopted.

    >>> is_tolerated(10, 0.64)
    True
    """
    return at_most(abs(abs(adopted) - concrete_change(thickness)), 5)


@formula("IAP72_TEMP_ASSEMBLY", "4.3.3.3", "T_0", TEMPERATURE)
def assembly_temperature() -> float:
    """The usual temperature at which a composite member is assembled.

    >>> assembly_temperature()
    15.0
    """
    return 15.0


@formula("IAP72_TEMP_COMPOSITE", "4.3.3.3", "ΔT", TEMPERATURE_DIFFERENCE, "±35; ±(20 − 0.75·√(100·e))")
def composite_change(material: Material, sense: Annotated[str, SENSE], thickness: Notional | None = None) -> float:
    """Change in the concrete or the steel of a composite member, from its assembly. Cooling is negative.

    Args:
        sense: Heating or cooling.

    >>> composite_change("concrete", "cool", 0.25)
    -16.25
    """
    if material == "steel":
        case("")
        return float(COMPOSITE.cell(sense, 2))
    if thickness is None:
        raise InputError(EMPTY, "thickness")
    case(f"{'−' * (sense == 'cool')}max(20 − 0.75·√(100·e); 6)")
    return concrete_change(thickness) * (1 if sense == "heat" else -1)
