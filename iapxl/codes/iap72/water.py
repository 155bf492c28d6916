"""IAP-72 4.2.3 and 4.2.4: water and earth."""

from typing import Annotated

from iapxl.codes.iap72.clauses import IAP72, tonnes
from iapxl.core.choices import Choice, Option
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance, FlowSpeed, Length, Number, UnitWeight
from iapxl.core.language import _
from iapxl.core.numerals import at_most
from iapxl.core.tables import Table
from iapxl.core.trace import case, clamp, follow, let

SHAPES = Table(
    IAP72,
    "4.2.3",
    _("Shape factor in a current, from the commentary"),
    (_("Section"), "K"),
    (
        (
            Option(
                "pointed",
                "en ángulo menor de 30°",
                "ángulo",
                "en ángulo",
                "tajamar",
                "angle",
                "angled",
                english="pointed, under 30°",
            ),
            27,
        ),
        (Option("circular", "circular", "circle", "círculo"), 35),
        (Option("rectangular", "rectangular", "cuadrada", "ángulo recto", "square", "rectangle"), 73),
    ),
)
SHAPE = Choice("iap72_shape", *(row[0] for row in SHAPES.rows))
Shape = Annotated[str, SHAPE]

_WITHIN = IAP72.reading("4.2.4", "inferred", _("Traffic counts at any distance up to half the wall's height."))


@formula("IAP72_WATER_PRESSURE", "4.2.3", "p_w", "kN/m²", "g·z")
def hydrostatic_pressure(depth: Distance) -> float:
    """Hydrostatic pressure, or uplift pressure, at a depth.

    Args:
        depth [z]: Depth below the water's surface.

    >>> hydrostatic_pressure(2)
    19.61
    """
    return tonnes(depth)


@formula("IAP72_WATER_UPLIFT", "4.2.3", "U", "kN", "g·V")
def uplift(volume: Annotated[float, Number("m³", least=0)]) -> float:
    """Uplift on a submerged element.

    Args:
        volume [V]: Submerged volume.

    >>> uplift(10)
    98.07
    """
    return tonnes(volume)


@formula("IAP72_WATER_K", "4.2.3", "K")
def shape_factor(shape: Shape) -> float:
    """Shape factor of a surface in a current, for a force in kgf.

    Args:
        shape: Shape of the section.

    >>> shape_factor("circular")
    35.0
    """
    return float(SHAPES.cell(shape))


@formula("IAP72_WATER_FORCE", "4.2.3", "E", "kN", "g·K·v²·S/1000")
def current_force(
    shape: Shape,
    speed: FlowSpeed,
    area: Annotated[float, Number("m²", least=0)],
    *,
    factor: Annotated[float, Number(least=5, most=300)] | None = None,
) -> float:
    """Force of a current, and of what it drags, on an element.

    Args:
        shape: Shape of the section.
        speed [v]: Mean speed of the water.
        area [S]: Wetted area as the current sees it.
        factor: Your own shape factor K, for a force in kgf.

    >>> current_force("circular", 3, 8)
    24.71
    """
    return tonnes(let("K", factor or shape_factor(shape)) * speed**2 * area / 1000)


@formula("IAP72_EARTH_MIN", "4.2.4", "e_min", "kN/m²", "g·0.5·z")
def least_earth_pressure(depth: Distance) -> float:
    """Least earth pressure: that of a fluid of 0.5 t/m³.

    Args:
        depth [z]: Depth below the surface of the fill.

    >>> least_earth_pressure(4)
    19.61
    """
    return tonnes(0.5 * depth)


@formula("IAP72_EARTH_PRESSURE", "4.2.4", "e", "kN/m²", "max(K·γ·z; e_min)")
def earth_pressure(
    depth: Distance, coefficient: Annotated[float, Number(above=0, most=20)], unit_weight: UnitWeight
) -> float:
    """Earth pressure at a depth, and no less than the least.

    Args:
        depth [z]: Depth below the surface of the fill.
        coefficient [K]: Coefficient of earth pressure.
        unit_weight [γ]: Unit weight of the fill.

    >>> earth_pressure(4, 0.33, 18)
    23.76
    """
    return clamp("e", coefficient * unit_weight * depth, least_earth_pressure(depth))


@formula("IAP72_EMBANKMENT_LOAD", "4.2.4", "q", "kN/m²", "g·1 if d ≤ H/2; 0")
def embankment_load(distance: Distance, height: Length) -> float:
    """Traffic load on the fill behind an abutment or a wall.

    Args:
        distance [d]: Horizontal distance from the traffic to the element.
        height [H]: Height of the element.

    >>> embankment_load(0, 6)
    9.807
    """
    follow(_WITHIN)
    if at_most(distance, height / 2):
        case("g·1", "d ≤ H/2")
        return tonnes(1)
    case("0", "d > H/2")
    return 0.0
