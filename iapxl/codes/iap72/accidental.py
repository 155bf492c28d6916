"""IAP-72 4.2.5: impacts."""

from typing import Annotated

from iapxl.codes.iap72.clauses import tonnes
from iapxl.core.choices import IMPACT_DIRECTION, Choice, Flag, Option
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance
from iapxl.core.language import _
from iapxl.core.numerals import at_most
from iapxl.core.trace import because, let

DIMENSION = Choice(
    "iap72_impact_dimension",
    Option("height", "altura"),
    Option("zone_side", "lado de la zona de choque"),
    Option("kerb_width", "ancho en el bordillo"),
)
_DIMENSIONS = dict(zip(DIMENSION.options, (1.2, 2.0, 0.6), strict=True))


@formula("IAP72_IMPACT_REQUIRED", "4.2.5.1", expression="d ≤ 10")
def impact_required(distance: Distance, protected: Flag = False) -> bool:
    """Whether an element beside a road must take the impact of a vehicle.

    Args:
        distance [d]: Distance from the edge of the carriageway.
        protected: Whether a rigid barrier, a wide ditch or a flexible barrier over 1 m away protects it.

    >>> impact_required(4)
    True
    """
    if protected:
        because(_("it is protected"))
    return not protected and at_most(distance, 10)


@formula("IAP72_IMPACT_VEHICLE", "4.2.5.1", "A", "kN", "g·F")
def vehicle_impact(direction: Annotated[str, IMPACT_DIRECTION]) -> float:
    """Static force for the impact of a vehicle. Its two directions do not act together.

    Args:
        direction: Relative to the traffic.

    >>> vehicle_impact("parallel")
    980.7
    """
    return tonnes(let("F", 100 if direction == "parallel" else 50, "t"))


@formula("IAP72_IMPACT_DIMENSION", "4.2.5", "a", "m")
def impact_dimension(name: Annotated[str, DIMENSION]) -> float:
    """The height of a vehicle's impact, the greatest side of its zone, or the width of a wheel's impact on a kerb.

    Args:
        name: Which dimension.

    >>> impact_dimension("height")
    1.2
    """
    return _DIMENSIONS[name]


@formula("IAP72_IMPACT_KERB", "4.2.5.2", "A", "kN", "g·10")
def kerb_impact() -> float:
    """Horizontal force of a wheel on the top of a barrier or a kerb.

    >>> kerb_impact()
    98.07
    """
    return tonnes(10)
