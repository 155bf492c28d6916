"""IAP-11 chapter 5: impacts, seismic importance and the fall of a form traveller."""

import math
from typing import Annotated

from iapxl.codes.iap11.lanes import LANE_LOADS
from iapxl.core.choices import IMPACT_DIRECTION, Bound, Choice, Flag, Option
from iapxl.core.errors import InputError, ScopeError
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance, Force, Length, Moment, Number
from iapxl.core.language import _
from iapxl.core.numerals import at_most, below
from iapxl.core.trace import because, case, clamp, let

DECK_IMPACT = Choice(
    "iap_deck_impact",
    Option("side", "paramento vertical", "lateral"),
    Option("soffit_horizontal", "cara inferior, horizontal", english="soffit, horizontal"),
    Option("soffit_upward", "cara inferior, ascendente", english="soffit, upward"),
)
IMPACT_DIMENSION = Choice(
    "iap_impact_dimension",
    Option("pier_zone_height", "altura de la zona en la pila"),
    Option("deck_zone_side", "lado de la zona en el tablero"),
)
BARRIER_CHECK = Choice(
    "iap_barrier_check",
    Option("deck", "tablero", "transversal", "transverse"),
    Option("local", "local", "anclaje"),
)
IMPORTANCE = Choice(
    "iap_importance",
    Option("moderate", "moderada"),
    Option("normal", "normal"),
    Option("special", "especial"),
)

BarrierCheck = Annotated[str, BARRIER_CHECK]


@formula("IAP_IMPACT_PIER_REQUIRED", "5.1.1", expression="d ≤ d_min")
def pier_impact_required(distance: Distance, safe_distance: Distance, protected: Flag = False) -> bool:
    """Whether a vehicle's impact on a pier must be considered.

    Args:
        distance [d]: Distance from the pier to the edge of the carriageway.
        safe_distance [d_min]: Distance that the rules on safety barriers require.
        protected: Whether the element has the protection that the clause asks for.

    >>> pier_impact_required(3, 7.5)
    True
    """
    if protected:
        because(_("the element is protected"))
        return False
    return at_most(distance, safe_distance)


@formula("IAP_IMPACT_PIER", "5.1.1", "A_d", "kN")
def pier_impact(direction: Annotated[str, IMPACT_DIRECTION]) -> float:
    """Force of a vehicle's impact on a pier. The two directions do not act together.

    Args:
        direction: Direction, relative to the traffic below.

    >>> pier_impact("parallel")
    1000.0
    """
    return 1000.0 if direction == "parallel" else 500.0


@formula("IAP_IMPACT_PIER_HEIGHT", "5.1.1", "z", "m")
def pier_impact_height(bound: Bound) -> float:
    """Lowest or highest position of the impact on a pier, above the pavement.

    Args:
        bound: Which of the two values.

    >>> pier_impact_height("upper")
    1.5
    """
    return 1.5 if bound == "upper" else 0.5


@formula("IAP_IMPACT_PIER_WIDTH", "5.1.1", "b", "m", "min(h; 1.5)")
def pier_impact_width(width: Length = 1.5) -> float:
    """Width of the zone that an impact on a pier loads.

    Args:
        width [h]: Width of the pier.

    >>> pier_impact_width(1.2)
    1.2
    """
    return float(clamp("b", width, high=1.5))


@formula("IAP_IMPACT_DIMENSION", "5.1.1", "a", "m")
def impact_dimension(dimension: Annotated[str, IMPACT_DIMENSION]) -> float:
    """Height of the zone that an impact loads on a pier, or side of the square that it loads on a deck.

    Args:
        dimension: Which dimension.

    >>> impact_dimension("deck_zone_side")
    0.25
    """
    return 0.5 if dimension == "pier_zone_height" else 0.25


@formula("IAP_IMPACT_DECK_REQUIRED", "5.1.1", expression="h < h_min")
def deck_impact_required(clearance: Length, least_clearance: Length, protected: Flag = False) -> bool:
    """Whether a vehicle's impact on the deck must be considered.

    Args:
        clearance [h]: Clear height under the deck.
        least_clearance [h_min]: Least clear height that the road's rules require.
        protected: Whether the element has the protection that the clause asks for.

    >>> deck_impact_required(5.5, 5.3)
    False
    """
    if protected:
        because(_("the element is protected"))
        return False
    return below(clearance, least_clearance)


@formula("IAP_IMPACT_DECK", "5.1.1", "A_d", "kN", "500; 500·cos(10°); 500·sin(10°)")
def deck_impact(component: Annotated[str, DECK_IMPACT] = "side") -> float:
    """Force of a lorry's impact on the side of the deck, or a component of that on its soffit.

    Args:
        component: Face that is struck, and direction.

    >>> deck_impact("soffit_upward")
    86.82
    """
    if component == "side":
        case("")
        return 500.0
    if component == "soffit_horizontal":
        case("500·cos(10°)")
        return 500 * math.cos(math.radians(10))
    case("500·sin(10°)")
    return 500 * math.sin(math.radians(10))


@formula("IAP_BARRIER_VERTICAL", "5.1.2", "Q_v", "kN", "0.75·Q_1k")
def barrier_vertical() -> float:
    """Vertical force beside the anchors that acts with an impact on a barrier. No other variable action does.

    >>> barrier_vertical()
    225.0
    """
    return 0.75 * let("Q_1k", float(LANE_LOADS.cell("1")), "kN")


@formula("IAP_BARRIER_FORCE", "5.1.2", "A_d", "kN", "k·F")
def barrier_force(force: Force, check: BarrierCheck) -> float:
    """Transverse force of an impact on a barrier: 1.5 times the nominal one for local details.

    Args:
        force [F]: Greatest force that the barrier transmits, from its maker.
        check: What is being designed.

    >>> barrier_force(200, "local")
    300.0
    """
    return let("k", 1.5 if check == "local" else 1.0) * force


@formula("IAP_BARRIER_MOMENT", "5.1.2", "M_d", "kN·m", "k·M")
def barrier_moment(moment: Moment, check: BarrierCheck) -> float:
    """Moment of an impact on a barrier: 1.5 times the nominal one for local details.

    Args:
        moment [M]: Greatest moment that the barrier transmits, from its maker.
        check: What is being designed.

    >>> barrier_moment(80, "local")
    120.0
    """
    return let("k", 1.5 if check == "local" else 1.0) * moment


@formula("IAP_SEISMIC_SPECIAL", "5.2", expression="IMD > 7000")
def is_special(daily_traffic: Annotated[float, Number(least=0)], listed: Flag) -> bool:
    """Whether a bridge is of special importance for earthquakes.

    Args:
        daily_traffic [IMD]: Mean number of vehicles a day on the bridge.
        listed: Whether 5.2 c lists it otherwise: a motorway's main carriageway, basic utilities, key accesses.

    >>> is_special(9000, False)
    True
    """
    if listed:
        because(_("the bridge is one of those that 5.2 c lists"))
        return True
    return below(7000, daily_traffic)


@formula("IAP_SEISMIC_CATEGORY_OK", "5.2")
def category_ok(category: Annotated[str, IMPORTANCE], special: Flag) -> bool:
    """Whether the importance chosen for a bridge is no lower than the clause requires.

    Args:
        category: Importance of the bridge.
        special: Result of IAP_SEISMIC_SPECIAL.

    >>> category_ok("normal", True)
    False
    """
    if special:
        because(_("special importance is required; {category} was chosen", category=IMPORTANCE[category]))
    elif category == "moderate":
        because(_("moderate importance needs express authorisation"))
    else:
        because(_("special importance is not required; {category} was chosen", category=IMPORTANCE[category]))
    return category == "special" or not special


@formula("IAP_SEISMIC_IMPORTANCE", "5.2", "γ_I")
def importance_factor(
    category: Annotated[str, IMPORTANCE], factor: Annotated[float, Number(least=0, most=5)] | None = None
) -> float:
    """Seismic importance factor: 0 for moderate importance. For the rest the code leaves it to NCSP-07.

    Args:
        category: Importance of the bridge.
        factor [γ_I]: Factor that NCSP-07 gives for normal or special importance.

    >>> importance_factor("moderate")
    0.0
    """
    if category == "moderate":
        if factor:
            raise InputError(_("for moderate importance the factor is 0"), "factor")
        because(_("moderate importance needs express authorisation"))
        return 0.0
    if not factor:
        raise ScopeError(_("for this importance, give the factor from NCSP-07"), "factor")
    because(_("read by the designer from NCSP-07"))
    return float(factor)


@formula("IAP_TRAVELLER_FALL", "5.3.1", "A_d", "kN", "2·(G_c + G_d)")
def traveller_fall(traveller: Force, segment: Force = 0.0) -> float:
    """Upward change of load when a form traveller falls: the weight lost, and as much again for the rebound.

    Args:
        traveller [G_c]: Weight of the traveller.
        segment [G_d]: Weight of the segment that falls with it while being cast or lifted.

    >>> traveller_fall(600, 1000)
    3200.0
    """
    return 2.0 * (traveller + segment)


@formula("IAP_TRAVELLER_REBOUND", "5.3.1", "A_d", "kN", "G_c + G_d")
def traveller_rebound(traveller: Force, segment: Force = 0.0) -> float:
    """Upward force to add to a model from which the fallen weight has already been removed.

    Args:
        traveller [G_c]: Weight of the traveller.
        segment [G_d]: Weight of the segment that falls with it while being cast or lifted.

    >>> traveller_rebound(600)
    600.0
    """
    return float(traveller + segment)
