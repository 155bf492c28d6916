"""IAP-11 4.1.2.2 to 4.1.8: pedestrians, horizontal forces, groups, fatigue, embankments and railings."""

from typing import Annotated

from iapxl.codes.iap11 import lanes
from iapxl.codes.iap11.clauses import IAP11
from iapxl.codes.iap11.lanes import LANE_LOADS, Platform, Platforms
from iapxl.core.choices import Choice, Option
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance, Force, Length, LineLoad, Number
from iapxl.core.language import _
from iapxl.core.numerals import at_most, below
from iapxl.core.tables import Table
from iapxl.core.trace import case, clamp, follow, let

GROUP = Choice(
    "iap_group",
    Option("gr1", "gr1", "1", "cargas verticales", "vertical loads"),
    Option("gr2", "gr2", "2", "fuerzas horizontales", "horizontal forces"),
    Option("gr3", "gr3", "3", "peatones", "pedestrians"),
    Option("gr4", "gr4", "4", "aglomeraciones", "crowds"),
)
TANDEM = Option("tandem", "vehículos pesados", "vehículo pesado", "tandems", "heavy vehicles", "carro", "TS")
UDL = Option("udl", "sobrecarga uniforme", english="uniform load")
FOOTWAY = Option("footway", "aceras", "acera", "carga en aceras", "footways", "sidewalk")
COMPONENT = Choice(
    "iap_component",
    TANDEM,
    UDL,
    Option("crowd", "aglomeración", "aglomeración de personas"),
    Option("braking", "frenado", "frenado y arranque", "arranque", "acceleration"),
    Option("centrifugal", "centrífuga", "fuerza centrífuga", "derrape", "skidding"),
    FOOTWAY,
)
GROUPS = Table(
    IAP11,
    "4.1-c",
    _("Traffic groups, as factors on each component's characteristic value"),
    (_("Group"), *COMPONENT.options.values()),
    (
        (GROUP["gr1"], 1.0, 1.0, None, None, None, 0.5),
        (GROUP["gr2"], 0.75, 0.4, None, 1.0, 1.0, None),
        (GROUP["gr3"], None, None, None, None, None, 1.0),
        (GROUP["gr4"], None, None, 1.0, None, None, 1.0),
    ),
)
_GROUP_COLUMNS = {key: column for column, key in enumerate(COMPONENT.options, 1)}

FATIGUE_DIMENSION = Choice(
    "iap_fatigue_dimension",
    lanes.AXLE_SPACING,
    Option("inner_axle_spacing", "separación entre ejes interiores"),
    lanes.WHEEL_SPACING,
    lanes.CONTACT_SIDE,
)
_FATIGUE_DIMENSIONS = {
    "axle_spacing": 1.2,
    "inner_axle_spacing": 6.0,
    "wheel_spacing": 2.0,
    "contact_side": 0.4,
}
FATIGUE_LAYOUT = IAP11.reading(
    "4.1.5", "sure", _("Figure 4.1-d is taken as axles at 0, 1.2, 7.2 and 8.4 m, with wheels 2 m apart.")
)

Group = Annotated[str, GROUP]
Component = Annotated[str, COMPONENT]
LaneWidth = Annotated[float, Number("m", above=0, most=3, hint=_("this is one notional lane, not the platform"))]


@formula("IAP_FOOTWAY_LOAD", "4.1.2.2", "q_fk", "kN/m²")
def footway_load() -> float:
    """Uniform load on footways, ramps and stairs.

    >>> footway_load()
    5.0
    """
    return 5.0


@formula("IAP_CROWD_LOAD", "4.1.2.2", "q_ak", "kN/m²")
def crowd_load() -> float:
    """Crowd load on the platform, in place of the vehicles and for transient situations only.

    >>> crowd_load()
    5.0
    """
    return 5.0


@formula("IAP_BRAKING", "4.1.3.1", "Q_lk", "kN", "min(max(0.6·2·Q_1k + 0.1·q_1k·w_1·L; 180); 900)")
def braking_force(length: Length, lane_width: LaneWidth = 3.0) -> float:
    """Braking or acceleration force along the deck.

    Args:
        length [L]: Distance between adjacent joints, or the length of a bridge without joints.
        lane_width [w_1]: Width of notional lane 1.

    >>> braking_force(43)
    476.1
    """
    axle = let("Q_1k", LANE_LOADS.cell("1", 1), "kN")
    uniform = let("q_1k", LANE_LOADS.cell("1", 2), "kN/m²")
    return clamp("Q_lk", 0.6 * 2 * axle + 0.1 * uniform * lane_width * length, 180, 900)


@formula("IAP_BRAKING_PER_METRE", "4.1.3.1", "q_lk", "kN/m", "Q_lk/L")
def braking_per_metre(length: Length, lane_width: LaneWidth = 3.0) -> float:
    """Braking force spread evenly between the joints.

    Args:
        length [L]: Distance between adjacent joints, or the length of a bridge without joints.
        lane_width [w_1]: Width of notional lane 1.

    >>> braking_per_metre(100)
    6.3
    """
    return braking_force(length, lane_width) / length


@formula("IAP_CENTRIFUGAL", "4.1.3.2", "Q_tk", "kN", "0.2·Q_v if r < 200; 40·Q_v/r if r ≤ 1500; 0")
def centrifugal_force(radius: Length, width: Platform, *, other_widths: Platforms = ()) -> float:
    """Centrifugal force on a curved deck.

    Args:
        radius [r]: Radius of the deck's axis in plan.
        width [w]: Width of the platform, with any median that can be crossed.
        other_widths [w_j]: Widths of further platforms, each beyond a fixed barrier.

    >>> centrifugal_force(500, 11)
    96.0
    """
    if not at_most(radius, 1500):
        case("0", "r > 1500")
        return 0.0
    tandems = lanes.tandem_total(width, other_widths=other_widths) if other_widths else lanes.tandem_total(width)
    if radius < 200:
        case("0.2·Q_v", "r < 200")
        return 0.2 * tandems
    case("40·Q_v/r", "200 ≤ r ≤ 1500")
    return 40 * tandems / radius


@formula("IAP_SKIDDING", "4.1.3.2", "Q_trk", "kN", "0.25·Q_lk if r < 1500; 0")
def skidding_force(radius: Length, length: Length, lane_width: LaneWidth = 3.0) -> float:
    """Transverse force from skidding, which acts together with braking.

    Args:
        radius [r]: Radius of the deck's axis in plan.
        length [L]: Distance between adjacent joints, or the length of a bridge without joints.
        lane_width [w_1]: Width of notional lane 1.

    >>> skidding_force(500, 100)
    157.5
    """
    if below(radius, 1500):
        case("0.25·Q_lk", "r < 1500")
        return 0.25 * braking_force(length, lane_width)
    case("0", "r ≥ 1500")
    return 0.0


@formula("IAP_GROUP_FACTOR", "4.1.4", "k_gr")
def group_factor(group: Group, component: Component) -> float:
    """Share of a component's characteristic value that acts in a traffic group; 0 if it is absent.

    Args:
        group: Traffic group.
        component: Component of the traffic.

    >>> group_factor("gr2", "tandem")
    0.75
    """
    return float(GROUPS.cell(group, _GROUP_COLUMNS[component]) or 0)


@formula("IAP_GROUP_FORCE", "4.1.4", "Q_gr", "kN", "k_gr·Q_k")
def group_force(group: Group, component: Component, force: Force) -> float:
    """A traffic force as it acts in a group.

    Args:
        group: Traffic group.
        component: Component of the traffic.
        force [Q_k]: Characteristic value.

    >>> group_force("gr2", "tandem", 1200)
    900.0
    """
    return group_factor(group, component) * force


@formula("IAP_GROUP_LINE_LOAD", "4.1.4", "p_gr", "kN/m", "k_gr·p_k")
def group_line_load(group: Group, component: Component, load: LineLoad) -> float:
    """A traffic load per metre as it acts in a group.

    Args:
        group: Traffic group.
        component: Component of the traffic.
        load [p_k]: Characteristic value.

    >>> group_line_load("gr1", "footway", 15)
    7.5
    """
    return group_factor(group, component) * load


@formula("IAP_FATIGUE_AXLE", "4.1.5", "Q_fat", "kN")
def fatigue_axle() -> float:
    """Load on each of the four axles of the fatigue vehicle.

    >>> fatigue_axle()
    120.0
    """
    return 120.0


@formula("IAP_FATIGUE_DIMENSION", "4.1.5", "d", "m")
def fatigue_dimension(dimension: Annotated[str, FATIGUE_DIMENSION]) -> float:
    """A dimension of the fatigue vehicle.

    Args:
        dimension: Which dimension.

    >>> fatigue_dimension("inner_axle_spacing")
    6.0
    """
    follow(FATIGUE_LAYOUT)
    return _FATIGUE_DIMENSIONS[dimension]


@formula("IAP_FATIGUE_VEHICLE", "4.1.5", columns=(_("Position [m]"), _("Axle load [kN]")))
def fatigue_vehicle() -> list[list[float]]:
    """The fatigue vehicle, a row for each axle: position in m and load in kN.

    >>> fatigue_vehicle()
    [[0.0, 120.0], [1.2, 120.0], [7.2, 120.0], [8.4, 120.0]]
    """
    outer, inner = fatigue_dimension("axle_spacing"), fatigue_dimension("inner_axle_spacing")
    return [[position, fatigue_axle()] for position in (0.0, outer, outer + inner, 2 * outer + inner)]


@formula("IAP_FATIGUE_FACTOR", "4.1.5", "Δφ_fat", expression="1.3 if d < 6; 1")
def fatigue_factor(distance: Distance) -> float:
    """Added dynamic factor on the fatigue vehicle near a joint.

    Args:
        distance [d]: Distance from the element to the nearest road joint.

    >>> fatigue_factor(2)
    1.3
    """
    if below(distance, 6):
        case("1.3", "d < 6")
        return 1.3
    case("1", "d ≥ 6")
    return 1.0


@formula("IAP_EMBANKMENT_LOAD", "4.1.6", "q_k", "kN/m²", "10 if d ≤ H/2; 0")
def embankment_load(distance: Distance, height: Length) -> float:
    """Simplified traffic load on the embankment behind an abutment or a wall.

    Args:
        distance [d]: Horizontal distance from the traffic to the element.
        height [H]: Height of the element.

    >>> embankment_load(0, 6)
    10.0
    """
    if at_most(distance, height / 2):
        case("10", "d ≤ H/2")
        return 10.0
    case("0", "d > H/2")
    return 0.0


@formula("IAP_RAILING_LOAD", "4.1.7", "q_hk", "kN/m", "max(q_c; 1.5)")
def railing_load(class_load: LineLoad = 1.5) -> float:
    """Horizontal load on the top of a railing, which acts together with the footway load.

    Args:
        class_load [q_c]: Load of the railing's class in EN 1317-6.

    >>> railing_load(1)
    1.5
    """
    return clamp("q_hk", class_load, 1.5)


@formula("IAP_FOOTBRIDGE_LOAD", "4.1.8", "q_fk", "kN/m²")
def footbridge_load() -> float:
    """Uniform load on a footbridge.

    >>> footbridge_load()
    5.0
    """
    return 5.0


@formula("IAP_FOOTBRIDGE_HORIZONTAL", "4.1.8", "Q_flk", "kN", "0.1·q_fk·b·L")
def footbridge_horizontal(width: Length, length: Length) -> float:
    """Longitudinal force on a footbridge, which acts together with its uniform load.

    Args:
        width [b]: Loaded width.
        length [L]: Loaded length.

    >>> footbridge_horizontal(3, 40)
    60.0
    """
    return 0.1 * footbridge_load() * width * length


@formula("IAP_FOOTBRIDGE_POINT", "4.1.8", "Q_fwk", "kN")
def footbridge_point() -> float:
    """Point load for the local checks of a footbridge.

    >>> footbridge_point()
    10.0
    """
    return 10.0


@formula("IAP_FOOTBRIDGE_POINT_SIDE", "4.1.8", "a", "m")
def footbridge_point_side() -> float:
    """Side of the square on which a footbridge's point load acts.

    >>> footbridge_point_side()
    0.1
    """
    return 0.1
