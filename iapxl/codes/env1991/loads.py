"""ENV 1991-2-6 4.1, 4.2.4, 4.8 and B.1.2.1: the loads of the works."""

from typing import Annotated

from iapxl.core.choices import Choice, Flag, Option
from iapxl.core.declaration import Help
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance, Force, Number
from iapxl.core.language import _
from iapxl.core.trace import case, remark

OFFSET = Choice(
    "env_offset",
    Option("longitudinal", "longitudinal", "along"),
    Option("transverse", "transversal", "across"),
)
FRICTION = Number(least=0, most=1, hint=_("friction is a ratio: write 0.03 or “3 %” for 3 %"))
OWN = Help(_("The project's own value, in place of the code's."))
OwnPressure = Annotated[float, OWN, Number("kN/m²", least=0, most=100)]


def specified(own: float | None, of_code: float) -> float:
    """A value that the code lets the project replace."""
    if own is None:
        return of_code
    remark(_("the project's own value, in place of {value}", value=of_code))
    return float(own)


@formula("ENV_FORMWORK", "4.1.2", "g_f", "kN/m²")
def formwork(own: OwnPressure | None = None) -> float:
    """Self-weight of a building's formwork.

    >>> formwork()
    0.5
    """
    return specified(own, 0.5)


@formula("ENV_SUPPORT_OFFSET", "4.2.4", "δ_v", "mm")
def support_offset(
    direction: Annotated[str, OFFSET], own: Annotated[float, OWN, Number("mm", least=0, most=500)] | None = None
) -> float:
    """Error in level, up or down, of one support under a launched prestressed deck. Each acts alone.

    Args:
        direction: Between supports along the bridge, or between the bearings of one support.

    >>> support_offset("transverse")
    2.5
    """
    return specified(own, 10.0 if direction == "longitudinal" else 2.5)


@formula("ENV_EQUIPMENT_LOAD", "B.1.2", "Q_cc,d", "kN", "γ_Q·Q_cc")
def equipment_load(weight: Force, factor: Annotated[float, Number(least=0, most=10)] = 1.35) -> float:
    """Design load of heavy equipment or of a crane, as the leading variable action. Its weight is the project's.

    Args:
        weight [Q_cc]: Weight of the equipment.
        factor [γ_Q]: Partial factor.

    >>> equipment_load(600)
    810.0
    """
    return float(factor * weight)


@formula("ENV_NOTIONAL_FORCE", "4.8.2", "F_hn", "kN", "k·F_v")
def notional_force(vertical: Force, ratio: Annotated[float, Number(least=0, most=0.2)] = 0.015) -> float:
    """Notional horizontal force for the stability of a building. It acts where its vertical load does.

    Args:
        vertical [F_v]: Vertical load, in the combination considered.
        ratio [k]: The ratio, if the project sets another.

    >>> notional_force(2000)
    30.0
    """
    return float(ratio * vertical)


@formula("ENV_PERSONNEL_LOAD", "4.8.3", "q_ca", "kN/m²")
def personnel_load(own: OwnPressure | None = None) -> float:
    """People and small tools on a bridge deck, wherever they are adverse.

    >>> personnel_load()
    1.0
    """
    return specified(own, 1.0)


@formula("ENV_STORAGE_LOAD", "4.8.3", "q_cb", "kN/m²")
def storage_load(own: OwnPressure | None = None) -> float:
    """Stored materials on a bridge deck: the uniform part, which acts with ENV_STORAGE_POINT.

    >>> storage_load()
    0.2
    """
    return specified(own, 0.2)


@formula("ENV_STORAGE_POINT", "4.8.3", "F_cb", "kN")
def storage_point(own: Annotated[float, OWN, Number("kN", least=0)] | None = None) -> float:
    """Stored materials on a bridge deck: the point load, in its worst place.

    >>> storage_point()
    100.0
    """
    return specified(own, 100.0)


@formula("ENV_LAUNCH_FRICTION", "4.8.3", "F_h", "kN", "μ·R")
def launch_friction(reaction: Force, friction: Annotated[float, FRICTION] = 0.1) -> float:
    """Horizontal force on the head of a pier while a deck is launched.

    Args:
        reaction [R]: The vertical force that acts with it.
        friction [μ]: Coefficient of friction, if the project sets another.

    >>> launch_friction(8000)
    800.0
    """
    return float(friction * reaction)


@formula("ENV_COUNTERWEIGHT", "B.1.2.1", "G_d,inf", "kN", "0.95·G; 0.8·G")
def counterweight(weight: Force, well_known: Flag) -> float:
    """Design weight of a counterweight that stabilises. A well-known one also takes ENV_COUNTERWEIGHT_ARM.

    Args:
        weight [G]: Its nominal weight.
        well_known: Whether its weight is well known. That of a container is not.

    >>> counterweight(500, False)
    400.0
    """
    factor = 0.95 if well_known else 0.8
    case(f"{factor}·G")
    return factor * weight


@formula("ENV_COUNTERWEIGHT_ARM", "B.1.2.1", "a_d", "m", "a − Δa")
def counterweight_arm(arm: Distance, error: Distance = 1.0) -> float:
    """Design arm of a counterweight whose weight is well known.

    Args:
        arm [a]: Its nominal distance from the axis of overturning.
        error [Δa]: Error in its position. 1 m is usual when a steel bridge is launched.

    >>> counterweight_arm(12)
    11.0
    """
    return float(arm - error)
