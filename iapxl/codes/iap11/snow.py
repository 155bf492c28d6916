"""IAP-11 4.4: snow."""

from typing import Annotated

from iapxl.codes.iap11.clauses import IAP11
from iapxl.codes.iap11.thermal import BETWEEN_ALTITUDES, ZONE_HEADER, Altitude, Zone
from iapxl.core.choices import Choice, Option
from iapxl.core.errors import ScopeError
from iapxl.core.formula import formula
from iapxl.core.kinds import Distance, Length, Number, Pressure
from iapxl.core.language import _
from iapxl.core.numerals import below
from iapxl.core.tables import Table
from iapxl.core.trace import clamp, follow, let, remark


def _city(name: str, *others: str) -> Option:
    return Option(name, name, *others, english=name)


GROUND_LOADS = Table(
    IAP11,
    "4.4-a",
    _("Snow on level ground, s_k [kN/m²]"),
    ZONE_HEADER,
    (
        (0, 0.3, 0.4, 0.2, 0.2, 0.2, 0.2, 0.2),
        (200, 0.5, 0.5, 0.2, 0.2, 0.3, 0.2, 0.2),
        (400, 0.6, 0.6, 0.2, 0.3, 0.4, 0.2, 0.2),
        (500, 0.7, 0.7, 0.3, 0.4, 0.4, 0.3, 0.2),
        (600, 0.9, 0.9, 0.3, 0.5, 0.5, 0.4, 0.2),
        (700, 1.0, 1.0, 0.4, 0.6, 0.6, 0.5, 0.2),
        (800, 1.2, 1.1, 0.5, 0.8, 0.7, 0.7, 0.2),
        (900, 1.4, 1.3, 0.6, 1.0, 0.8, 0.9, 0.2),
        (1000, 1.7, 1.5, 0.7, 1.2, 0.9, 1.2, 0.2),
        (1200, 2.3, 2.0, 1.1, 1.9, 1.3, 2.0, 0.2),
        (1400, 3.2, 2.6, 1.7, 3.0, 1.8, 3.3, 0.2),
        (1600, 4.3, 3.5, 2.6, 4.6, 2.5, 5.5, 0.2),
        (1800, None, 4.6, 4.0, None, None, 9.3, 0.2),
        (2200, None, 8.0, None, None, None, None, None),
    ),
)
CAPITALS = Table(
    IAP11,
    "4.4-b",
    _("Snow on level ground in the provincial capitals and autonomous cities"),
    (_("Capital"), _("Altitude [m]"), "s_k [kN/m²]"),
    (
        (_city("Albacete"), 690, 0.6),
        (_city("Alicante", "Alacant", "Alicante/Alacant", "Alacant/Alicante"), 0, 0.2),
        (_city("Almería"), 0, 0.2),
        (_city("Ávila"), 1130, 1.0),
        (_city("Badajoz"), 180, 0.2),
        (_city("Barcelona"), 0, 0.4),
        (_city("Bilbao", "Bilbo", "Bilbao/Bilbo"), 0, 0.3),
        (_city("Burgos"), 860, 0.6),
        (_city("Cáceres"), 440, 0.4),
        (_city("Cádiz"), 0, 0.2),
        (
            _city(
                "Castellón",
                "Castelló",
                "Castellón de la Plana",
                "Castelló de la Plana",
                "Castellón/Castelló",
                "Castelló/Castellón",
            ),
            0,
            0.2,
        ),
        (_city("Ciudad Real"), 640, 0.6),
        (_city("Córdoba"), 100, 0.2),
        (_city("A Coruña", "La Coruña", "Coruña", "Coruña, A", "Coruña, La", "Corunna"), 0, 0.3),
        (_city("Cuenca"), 1010, 1.0),
        (_city("Girona", "Gerona"), 70, 0.4),
        (_city("Granada"), 690, 0.5),
        (_city("Guadalajara"), 680, 0.6),
        (_city("Huelva"), 0, 0.2),
        (_city("Huesca", "Uesca"), 470, 0.7),
        (_city("Jaén"), 570, 0.4),
        (_city("León"), 820, 1.2),
        (_city("Lleida", "Lérida"), 150, 0.5),
        (_city("Logroño"), 380, 0.6),
        (_city("Lugo"), 470, 0.7),
        (_city("Madrid"), 660, 0.6),
        (_city("Málaga"), 0, 0.2),
        (_city("Murcia"), 40, 0.2),
        (_city("Ourense", "Orense"), 130, 0.4),
        (_city("Oviedo", "Uviéu", "Oviedo/Uviéu", "Uviéu/Oviedo"), 230, 0.5),
        (_city("Palencia"), 740, 0.4),
        (_city("Palma de Mallorca", "Palma"), 0, 0.2),
        (_city("Las Palmas", "Palmas, Las", "Las Palmas de Gran Canaria"), 0, 0.2),
        (_city("Pamplona", "Iruña", "Iruñea", "Pamplona/Iruña", "Iruña/Pamplona"), 450, 0.7),
        (_city("Pontevedra"), 0, 0.3),
        (_city("Salamanca"), 780, 0.5),
        (_city("San Sebastián", "Donostia", "Donostia/San Sebastián", "San Sebastián/Donostia"), 0, 0.3),
        (_city("Santander"), 0, 0.3),
        (_city("Segovia"), 1000, 0.7),
        (_city("Sevilla", "Seville"), 10, 0.2),
        (_city("Soria"), 1090, 0.9),
        (_city("Tarragona"), 0, 0.4),
        (_city("Tenerife", "Santa Cruz de Tenerife"), 0, 0.2),
        (_city("Teruel"), 950, 0.9),
        (_city("Toledo"), 550, 0.5),
        (_city("Valencia"), 0, 0.2),
        (_city("Valladolid"), 690, 0.4),
        (_city("Vitoria", "Gasteiz", "Vitoria-Gasteiz"), 520, 0.7),
        (_city("Zamora"), 650, 0.4),
        (_city("Zaragoza", "Saragossa"), 210, 0.5),
        (_city("Ceuta y Melilla", "Ceuta", "Melilla"), 0, 0.2),
    ),
)
CAPITAL = Choice("iap_capital", *(row[0] for row in CAPITALS.rows))
UNIT_WEIGHTS = Table(
    IAP11,
    "4.4-c",
    _("Mean unit weight of snow"),
    (_("Altitude H [m]"), "γ [kN/m³]"),
    (("1500 ≤ H ≤ 2000", 3.3), ("1000 ≤ H < 1500", 2.7), ("800 ≤ H < 1000", 2.0), ("H < 800", 1.5)),
)
_BAND_FLOORS = (1500, 1000, 800, 0)

_CLEARED_LANES = IAP11.reading(
    "4.4.3",
    "open",
    _("The two lanes that are cleared of snow are 3 m wide each, unless the designer gives their width."),
)

Capital = Annotated[str, CAPITAL]
SnowAltitude = Annotated[float, Number("m", least=0, most=2000, hint=_("table 4.4-c ends there"))]


@formula("IAP_SNOW_GROUND", "4.4.1", "s_k", "kN/m²")
def ground_load(zone: Zone, altitude: Altitude) -> float:
    """Snow on level ground, from table 4.4-a.

    Args:
        zone: Winter zone, read from the map of figure 4.3-b.
        altitude [H]: Altitude of the site.

    >>> ground_load(1, 1100)
    2.0
    """
    follow(BETWEEN_ALTITUDES)
    return GROUND_LOADS.down(altitude, int(zone), "altitude")


@formula("IAP_SNOW_CAPITAL", "4.4.1", "s_k", "kN/m²")
def capital_load(city: Capital) -> float:
    """Snow on level ground in a capital, from table 4.4-b.

    Args:
        city: Provincial capital or autonomous city.

    >>> capital_load("León")
    1.2
    """
    return float(CAPITALS.cell(city, 2))


@formula("IAP_SNOW_CAPITAL_ALTITUDE", "4.4.1", "H", "m")
def capital_altitude(city: Capital) -> float:
    """Altitude of a capital, from table 4.4-b.

    Args:
        city: Provincial capital or autonomous city.

    >>> capital_altitude("Soria")
    1090.0
    """
    return float(CAPITALS.cell(city, 1))


@formula("IAP_SNOW_SITE", "4.4.1", "s_k", "kN/m²")
def site_load(zone: Zone, altitude: Altitude, city: Capital | None = None, studied: Pressure | None = None) -> float:
    """Snow on level ground at a site: that of a specific study, else of its capital, else of its zone.

    Args:
        zone: Winter zone, read from the map of figure 4.3-b.
        altitude [H]: Altitude of the site.
        city: The capital, if the bridge is in one.
        studied [s_k]: Value from a specific study.

    >>> site_load(4, 660, "Madrid")
    0.6
    """
    if studied is not None:
        remark(_("value from a specific study"))
        return float(studied)
    if city is None:
        return ground_load(zone, altitude)
    if altitude > 2200:
        raise ScopeError(_("above 2200 m a specific study is needed"), "altitude")
    remark(_("the table's altitude is {table} m, and the site's {site} m", table=capital_altitude(city), site=altitude))
    return float(CAPITALS.cell(city, 2))


@formula("IAP_SNOW_DECK", "4.4.2", "q_k", "kN/m²", "0.8·s_k")
def deck_load(ground: Pressure) -> float:
    """Snow load on a deck.

    Args:
        ground [s_k]: Snow on level ground.

    >>> deck_load(1.5)
    1.2
    """
    return 0.8 * ground


@formula("IAP_SNOW_UNIT_WEIGHT", "4.4.3", "γ", "kN/m³")
def unit_weight(altitude: SnowAltitude) -> float:
    """Mean unit weight of snow, from table 4.4-c.

    Args:
        altitude [H]: Altitude of the site.

    >>> unit_weight(1000)
    2.7
    """
    band = next(place for place, floor in enumerate(_BAND_FLOORS) if not below(altitude, floor))
    return float(UNIT_WEIGHTS.cell(UNIT_WEIGHTS.rows[band][0]))


@formula("IAP_SNOW_ACCUMULATED", "4.4.3", "q_a", "kN/m²", "γ·h")
def accumulated_load(altitude: SnowAltitude, barrier_height: Length) -> float:
    """Load of snow heaped up to the height of the barriers.

    Args:
        altitude [H]: Altitude of the site.
        barrier_height [h]: Height of the barriers that keep the snow on the deck.

    >>> accumulated_load(900, 0.9)
    1.8
    """
    return unit_weight(altitude) * barrier_height


@formula("IAP_SNOW_ACCUMULATED_WIDTH", "4.4.3", "b_a", "m", "max(B − 2·w_c; 0)")
def accumulated_width(width: Length, lane_width: Distance | None = None) -> float:
    """Width that heaped snow covers: the deck less two lanes.

    Args:
        width [B]: Whole width of the deck.
        lane_width [w_c]: Width of each cleared lane; 3 m if left out.

    >>> accumulated_width(11, 3.5)
    4.0
    """
    if lane_width is None:
        follow(_CLEARED_LANES)
        lane_width = let("w_c", 3.0, "m")
    return clamp("b_a", width - 2.0 * lane_width, 0)
