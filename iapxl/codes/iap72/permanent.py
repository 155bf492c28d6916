"""IAP-72 4.1 and 4.5.1: weights, and the friction of bearings."""

from typing import Annotated

from iapxl.codes.iap72.clauses import IAP72, tonnes
from iapxl.core.choices import Bound, Choice, Option
from iapxl.core.formula import formula
from iapxl.core.kinds import Area, Distance, Force, LineLoad, Number, Thickness
from iapxl.core.language import _
from iapxl.core.numerals import at_most
from iapxl.core.tables import Table
from iapxl.core.trace import let

DENSITIES = Table(
    IAP72,
    "4.1",
    _("Weights relative to water"),
    (_("Material"), _("lower"), _("upper")),
    (
        (Option("cast_iron", "fundición", "hierro fundido"), 7.25, 7.25),
        (Option("steel", "acero"), 7.85, 7.85),
        (Option("aluminium", "aluminio", "aluminum"), 2.70, 2.70),
        (Option("bronze", "bronce"), 8.80, 8.80),
        (Option("lead", "plomo"), 11.40, 11.40),
        (Option("dry_timber", "madera seca", "dry wood"), 0.60, 0.90),
        (Option("wet_timber", "madera húmeda", "wet wood"), 1.05, 1.05),
        (Option("plain_concrete", "hormigón en masa", "mass concrete"), 2.30, 2.30),
        (
            Option(
                "reinforced_concrete",
                "hormigón armado y pretensado",
                "hormigón armado",
                "hormigón pretensado",
                "prestressed concrete",
            ),
            2.50,
            2.50,
        ),
        (Option("solid_brick", "ladrillo macizo", "fábrica de ladrillo cerámico macizo"), 1.80, 1.80),
        (Option("hollow_brick", "ladrillo hueco", "fábrica de ladrillo cerámico hueco"), 1.20, 1.20),
        (Option("basalt_masonry", "mampostería de basalto"), 2.80, 2.80),
        (
            Option(
                "granite_masonry",
                "mampostería de granito o caliza",
                "limestone masonry",
                english="granite or limestone masonry",
            ),
            2.50,
            2.50,
        ),
        (Option("sand_fill", "relleno de arena", "arena", "sand"), 1.80, 1.80),
        (Option("gravel_fill", "relleno de grava", "grava", "gravel"), 1.80, 1.80),
        (
            Option(
                "dry_earth", "relleno de arcilla o tierra seca", "tierra seca", "dry clay", english="dry clay or earth"
            ),
            1.60,
            1.60,
        ),
        (
            Option(
                "wet_earth",
                "relleno de arcilla o tierra húmeda",
                "tierra húmeda",
                "wet clay",
                english="wet clay or earth",
            ),
            2.00,
            2.00,
        ),
        (
            Option("bituminous_pavement", "pavimento de mezcla bituminosa", "mezcla bituminosa", "asfalto", "asphalt"),
            2.40,
            2.40,
        ),
        (Option("basalt_pavement", "pavimento basáltico"), 2.80, 2.80),
        (
            Option(
                "granite_pavement",
                "pavimento granítico o calcáreo",
                "limestone pavement",
                english="granite or limestone pavement",
            ),
            2.50,
            2.50,
        ),
    ),
)
MATERIAL = Choice("iap72_material", *(row[0] for row in DENSITIES.rows))
FRICTIONS = Table(
    IAP72,
    "4.5.1",
    _("Friction of moving bearings, from the commentary"),
    (_("Bearing"), "μ"),
    (
        (Option("roller", "rodillos", "rodillo", "rollers"), 0.03),
        (Option("ptfe", "teflón", english="PTFE"), 0.03),
        (Option("greased_steel", "acero-acero engrasado", "acero", "steel"), 0.20),
    ),
)
BEARING = Choice("iap72_bearing", *(row[0] for row in FRICTIONS.rows))

Material = Annotated[str, MATERIAL]
SectionArea = Annotated[float, Number("m²", least=0)]


@formula("IAP72_UNIT_WEIGHT", "4.1", "γ", "kN/m³", "g·ρ")
def unit_weight(material: Material, bound: Bound = "upper") -> float:
    """Unit weight of a material.

    Args:
        material: Material.
        bound: End of the range, where the table gives one.

    >>> unit_weight("steel")
    76.98
    """
    return tonnes(let("ρ", DENSITIES.cell(material, 2 if bound == "upper" else 1)))


@formula("IAP72_SELF_WEIGHT", "4.1.1", "g_k", "kN/m", "γ·A")
def self_weight(area: Area, material: Material, bound: Bound = "upper") -> float:
    """Self-weight per metre of a member of one material.

    Args:
        area [A]: Mean area of the cross-section.
        material: Material.
        bound: End of the range, where the table gives one.

    >>> self_weight(4, "reinforced_concrete")
    98.07
    """
    return unit_weight(material, bound) * area


@formula("IAP72_SELF_WEIGHT_DECK", "4.1.1", "g_k", "kN/m", "g·(2.5·A_c + 7.85·A_a) + g_0")
def deck_self_weight(concrete_area: SectionArea, steel_area: SectionArea, other: LineLoad = 0.0) -> float:
    """Self-weight per metre of a deck of reinforced concrete, steel or both.

    Args:
        concrete_area [A_c]: Mean area of concrete in the cross-section.
        steel_area [A_a]: Mean area of structural steel in the cross-section.
        other [g_0]: Diaphragms, stiffeners and other parts that the areas leave out.

    >>> deck_self_weight(4, 0, 2)
    100.07
    """
    return tonnes(DENSITIES.cell("reinforced_concrete") * concrete_area + DENSITIES.cell("steel") * steel_area) + other


@formula("IAP72_SELF_WEIGHT_OK", "4.1.1", expression="E_f ≤ 1.03·E_0")
def self_weight_ok(final: Annotated[float, Number(least=0)], assumed: Annotated[float, Number(least=0)]) -> bool:
    """Whether the final effect is at most 3 % above the first. Then the analysis stands, unless self-weight governs.

    Args:
        final [E_f]: Size of the design effect, with the final self-weight.
        assumed [E_0]: The same, with the self-weight first assumed.

    >>> self_weight_ok(104, 100)
    False
    """
    return at_most(final, 1.03 * assumed)


@formula("IAP72_DEAD_LOAD", "4.1.2", "g_cm", "kN/m", "γ·e·b + g_s + g_0")
def dead_load(
    thickness: Thickness,
    width: Distance,
    services: LineLoad,
    other: LineLoad,
    material: Material = "bituminous_pavement",
) -> float:
    """Whole dead load per metre of deck, with its services.

    Args:
        thickness [e]: Thickness of the pavement.
        width [b]: Paved width.
        services [g_s]: Weight of pipes and other services.
        other [g_0]: Barriers, footways, railings and the rest.
        material: Material of the pavement.

    >>> dead_load(0.05, 10, 0, 20)
    31.77
    """
    return unit_weight(material) * thickness * width + services + other


@formula("IAP72_BEARING_FRICTION", "4.5.1", "μ")
def bearing_friction(bearing: Annotated[str, BEARING]) -> float:
    """Coefficient of friction of a moving bearing, from the commentary.

    Args:
        bearing: Kind of bearing.

    >>> bearing_friction("greased_steel")
    0.2
    """
    return float(FRICTIONS.cell(bearing))


@formula("IAP72_BEARING_FORCE", "4.5.1", "F_μ", "kN", "μ·R")
def bearing_force(reaction: Force, bearing: Annotated[str, BEARING]) -> float:
    """Horizontal force from the friction of moving bearings.

    Args:
        reaction [R]: Reaction under the permanent loads.
        bearing: Kind of bearing.

    >>> bearing_force(2000, "ptfe")
    60.0
    """
    return bearing_friction(bearing) * reaction
