"""IAP-72 4.2.1: traffic."""

from typing import Annotated

from iapxl.codes.iap72.clauses import IAP72, TONNE, tonnes
from iapxl.core.choices import Choice, Option
from iapxl.core.declaration import Help
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance, Force, Length, Number
from iapxl.core.language import _
from iapxl.core.tables import Table
from iapxl.core.trace import clamp, follow, let

DIMENSION = Choice(
    "iap72_dimension",
    Option("axle_spacing", "separación entre ejes"),
    Option("wheel_spacing", "separación entre ruedas"),
    Option("wheel_length", "largo de la huella"),
    Option("wheel_width", "ancho de la huella"),
    Option("strip_width", "ancho de faja"),
    Option("footway_patch", "lado de la huella en aceras"),
)
_DIMENSIONS = dict(zip(DIMENSION.options, (1.5, 2.0, 0.2, 0.6, 3.0, 0.3), strict=True))

# For reading only: the functions use the formula, from which the printed K at 30 and 70 km/h departs.
CURVES = Table(
    IAP72,
    "4.2.1.3",
    _("Distance factor and least radius, from the commentary"),
    ("v [km/h]", 30, 40, 50, 60, 70, 80, 90, 100, 120),
    (
        ("K", 0.789, 0.652, 0.546, 0.455, 0.378, 0.319, 0.270, 0.231, 0.172),
        ("R [m]", 25, 45, 75, 120, 175, 250, 350, 450, 800),
        ("v²/(127·R)", 0.283, 0.280, 0.262, 0.236, 0.221, 0.202, 0.182, 0.175, 0.142),
    ),
)

_UDL = IAP72.reading("4.2.1.1", "sure", _("400 kgf/m² is 3.92 kN/m². A footnote misprints it."))
_FOOTWAY_WHEEL = IAP72.reading(
    "4.2.1.1", "sure", _("The wheel on a footway is the articles' 6 t, not the commentary's 8 t.")
)
_CAP = IAP72.reading(
    "4.2.1.2",
    "open",
    _("The articles limit braking to 12 t, and the commentary to 18 t. 12 t is taken unless another is given."),
)
_DISTANCE = IAP72.reading("4.2.1.3", "sure", _("K is 3000/(v² + 3000). The commentary's 0.789 at 30 km/h is 0.769."))

WIDTH = Number("m", above=0, most=100)
SPEED = Number("km/h", above=0, most=200)
BRAKING_CAP = Number("kN", least=58.8, most=1000, hint=_("a bare number is in kN: write “18 t”"))
Width = Annotated[float, Help(_("Width between barriers, or kerbs over 5 cm high."), "w"), WIDTH]
Speed = Annotated[float, Help(_("Design speed of the road at the bridge."), "v"), SPEED]


@formula("IAP72_UDL", "4.2.1.1", "q", "kN/m²", "g·0.4")
def uniform_load() -> float:
    """Uniform load on the carriageway, and also on footways, medians and footbridges. It includes impact.

    >>> uniform_load()
    3.923
    """
    follow(_UDL)
    return tonnes(0.4)


@formula("IAP72_UDL_TOTAL", "4.2.1.1", "p", "kN/m", "g·0.4·w")
def uniform_load_total(width: Annotated[float, Number("m", least=0, most=100)]) -> float:
    """Uniform load per metre of deck, on some width.

    Args:
        width [w]: Loaded width.

    >>> uniform_load_total(10)
    39.23
    """
    return tonnes(0.4 * width)


@formula("IAP72_WHEEL", "4.2.1.1", "Q_w", "kN", "g·10")
def wheel_load() -> float:
    """Load on each of the vehicle's six wheels. It includes impact.

    >>> wheel_load()
    98.07
    """
    return tonnes(10)


@formula("IAP72_VEHICLE_WEIGHT", "4.2.1.1", "Q_v", "kN", "g·60")
def vehicle_weight() -> float:
    """Whole weight of the vehicle. Only one stands on the bridge.

    >>> vehicle_weight()
    588.4
    """
    return tonnes(60)


@formula("IAP72_DIMENSION", "4.2.1.1", "a", "m")
def dimension(name: Annotated[str, DIMENSION]) -> float:
    """A dimension of the load train.

    Args:
        name: Which dimension.

    >>> dimension("axle_spacing")
    1.5
    """
    return _DIMENSIONS[name]


@formula("IAP72_VEHICLE", "4.2.1.1", columns=("x [m]", "Q [kN]"))
def vehicle() -> list[list[float]]:
    """The vehicle's three axles: the distance of each behind the first, and its load.

    >>> vehicle()[2]
    [3.0, 196.133]
    """
    return [[axle * dimension("axle_spacing"), 2 * wheel_load()] for axle in range(3)]


@formula("IAP72_FOOTWAY_WHEEL", "4.2.1.1", "Q_a", "kN", "g·6")
def footway_wheel() -> float:
    """Wheel on a footway with no rigid barrier over 25 cm high. It is checked apart from the uniform load.

    >>> footway_wheel()
    58.84
    """
    follow(_FOOTWAY_WHEEL)
    return tonnes(6)


@formula("IAP72_TRAFFIC_TOTAL", "4.2.1.1", "Q", "kN", "g·(0.4·L·w + 60)")
def traffic_total(length: Length, width: Width) -> float:
    """Whole load train on a length of carriageway: the uniform load and the vehicle.

    Args:
        length [L]: Loaded length.

    >>> traffic_total(30, 10)
    1765.2
    """
    return tonnes(0.4 * length * width + 60)


@formula("IAP72_BRAKING", "4.2.1.2", "F_f", "kN", "min(max(g·(0.4·L·w + 60)/20; g·6); F_max)")
def braking_force(length: Length, width: Width, cap: Annotated[float, BRAKING_CAP] | None = None) -> float:
    """Braking or acceleration: a twentieth of the load train, and from 6 t to 12 t.

    Args:
        length [L]: Loaded length.
        cap: Another upper limit, such as the commentary's 18 t.

    >>> braking_force(30, 10)
    88.26
    """
    force, most = tonnes(0.4 * length * width + 60) / 20, let("F_max", 12 * TONNE if cap is None else cap, "kN")
    if force > min(most, 12 * TONNE):
        follow(_CAP)
    return clamp("F_f", force, min(6 * TONNE, most), most)


@formula("IAP72_CENTRIFUGAL_K", "4.2.1.3", "K", expression="3000/(v² + 3000)")
def distance_factor(speed: Speed) -> float:
    """Distance factor: the part of the load train that is on the bridge at speed.

    >>> distance_factor(80)
    0.3191
    """
    follow(_DISTANCE)
    return 3000 / (speed**2 + 3000)


@formula("IAP72_CENTRIFUGAL", "4.2.1.3", "F_c", "kN", "K·Q·v²/(127·R)")
def centrifugal_force(load: Force, speed: Speed, radius: Length) -> float:
    """Centrifugal force, at the level of the pavement.

    Args:
        load [Q]: The whole load train on the curve.
        radius [R]: Radius in plan.

    >>> centrifugal_force(1000, 80, 250)
    64.33
    """
    return distance_factor(speed) * load * speed**2 / (127 * radius)


@formula("IAP72_CENTRIFUGAL_VERTICAL", "4.2.1.3", "Q_c", "kN", "K·Q")
def centrifugal_vertical(load: Force, speed: Speed) -> float:
    """The reduced load train that acts with the centrifugal force.

    Args:
        load [Q]: The whole load train on the curve.

    >>> centrifugal_vertical(1000, 80)
    319.1
    """
    return distance_factor(speed) * load


@formula("IAP72_CENTRIFUGAL_MASS", "4.2.1.3", "F_c", "kN", "M·(v/3.6)²/R/1000")
def centrifugal_of_mass(mass: Annotated[float, Number("kg", least=0)], speed: Speed, radius: Length) -> float:
    """Centrifugal force of a known mass.

    Args:
        mass [M]: Moving mass.
        radius [R]: Radius in plan.

    >>> centrifugal_of_mass(40000, 72, 200)
    80.0
    """
    return mass * (speed / 3.6) ** 2 / radius / 1000


@formula("IAP72_RAILING_LOAD", "4.2.1.4", "q_b", "kN/m", "g·0.15")
def railing_load() -> float:
    """Horizontal load on the top of a railing. It acts with the uniform load.

    >>> railing_load()
    1.471
    """
    return tonnes(0.15)


@formula("IAP72_RAILING_HEIGHT", "4.2.1.4", "z", "m", "min(h; 1.5)")
def railing_height(height: Distance) -> float:
    """Height above the pavement at which a railing's load acts.

    Args:
        height [h]: Height of the railing's top member.

    >>> railing_height(1.8)
    1.5
    """
    return clamp("z", float(height), high=1.5)
