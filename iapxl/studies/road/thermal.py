"""The road study's thermal actions."""

from iapxl.codes.iap11 import thermal
from iapxl.codes.iap11 import thermal_differences as differences
from iapxl.core.choices import SENSE
from iapxl.core.language import _
from iapxl.core.working import Expression
from iapxl.studies import pier_inputs as p
from iapxl.studies.description import Not, Page, call, equals, given, yes
from iapxl.studies.road import inputs as i
from iapxl.studies.road.wind import transient_period

page = Page("temperature", _("Temperature"), _("Thermal actions"))

page.heading(_("Air temperature"))
page.line("temp_factor_max", _("Factor on the highest temperature"), call(thermal.maximum_factor, i.return_period))
air_max = page.line("temp_air_max", _("Highest air temperature"), call(thermal.air_maximum, i.t_max, i.return_period))
page.line("temp_factor_min", _("Factor on the lowest temperature"), call(thermal.minimum_factor, i.return_period))
air_min = page.line(
    "temp_air_min",
    _("Lowest air temperature"),
    call(thermal.air_minimum, i.zone, i.altitude, i.return_period, t_min=i.t_min),
)
with page.only(given(i.duration)):
    page.line(
        "transient_air_max",
        _("Highest air temperature, transient"),
        call(thermal.air_maximum, i.t_max, transient_period),
    )
    page.line(
        "transient_air_min",
        _("Lowest air temperature, transient"),
        call(thermal.air_minimum, i.zone, i.altitude, transient_period, t_min=i.t_min),
    )

page.heading(_("Uniform temperature of the deck"))
highest = page.line(
    "temp_uniform_max",
    _("Highest uniform temperature"),
    call(thermal.uniform_maximum, i.deck, air_max, i.reduced),
    summary=True,
)
lowest = page.line(
    "temp_uniform_min", _("Lowest uniform temperature"), call(thermal.uniform_minimum, i.deck, air_min), summary=True
)
page.line("temp_range", _("Whole range"), call(thermal.uniform_range, lowest, highest))
contraction = page.line(
    "temp_contraction", _("Contraction range"), call(thermal.contraction_range, lowest, i.t0), summary=True
)
expansion = page.line(
    "temp_expansion", _("Expansion range"), call(thermal.expansion_range, highest, i.t0), summary=True
)
alpha = page.line(
    "temp_alpha", _("Coefficient of thermal expansion"), call(thermal.deck_expansion_coefficient, i.deck, i.material)
)

page.heading(_("Bearings and joints"))
for name, mark, words, change in (
    ("contraction", "con", _("contraction"), contraction),
    ("expansion", "exp", _("expansion"), expansion),
):
    widened = call(thermal.bearing_range, change, i.preset)
    design = page.line(
        f"bearing_{name}",
        _("Range for bearings and joints, {sense}", sense=words),
        widened,
        f"ΔT_d,{mark}",
        summary=True,
    )
    with page.only(given(i.expansion_length)):
        movement = call(thermal.movement, i.expansion_length, design, alpha)
        page.line(f"movement_{name}", _("Thermal movement, {sense}", sense=words), movement, f"Δl_{mark}", summary=True)

page.heading(_("Differences within the deck"))
heating, cooling = (
    page.line(
        f"temp_{sense}",
        _("Vertical difference, {sense}", sense=SENSE[sense]),
        call(differences.vertical_difference, i.deck, sense, i.pavement, i.waterproofed, i.k_sur),
        f"ΔT_M,{sense}",
        summary=True,
    )
    for sense in ("heat", "cool")
)
with page.only(Not(equals(i.deck, "composite"))):
    page.remark(
        _("In a steel or concrete deck the vertical difference is the top fibre's temperature less the bottom one's.")
    )
with page.only(equals(i.deck, "composite")):
    page.line(
        "temp_alpha_steel",
        _("Expansion of the steel, for the vertical difference"),
        call(thermal.expansion_coefficient, "steel"),
    )
with page.only(given(i.overhang, i.side_height)):
    page.line(
        "temp_horizontal",
        _("Horizontal difference"),
        call(differences.horizontal_difference, i.deck, i.overhang, i.side_height),
        summary=True,
    )
with page.only(equals(i.deck, "concrete_box")):
    page.line(
        "temp_box_wall",
        _("Difference through the webs of a large box"),
        call(differences.box_wall_difference),
        summary=True,
    )

page.heading(_("The eight thermal cases"))
_CASES = (
    "ΔT_M,heat + 0.35·ΔT_N,exp",
    "ΔT_M,heat − 0.35·ΔT_N,con",
    "ΔT_M,cool + 0.35·ΔT_N,exp",
    "ΔT_M,cool − 0.35·ΔT_N,con",
    "0.75·ΔT_M,heat + ΔT_N,exp",
    "0.75·ΔT_M,heat − ΔT_N,con",
    "0.75·ΔT_M,cool + ΔT_N,exp",
    "0.75·ΔT_M,cool − ΔT_N,con",
)
page.grid(
    "temp_cases",
    (_("Case"), "ΔT_N [°C]", "ΔT_M [°C]"),
    [
        (
            Expression(f"{number}:  {case}"),
            [
                call(differences.combined_part, number, part, contraction, expansion, heating, cooling)
                for part in differences.PART.options
            ],
        )
        for number, case in enumerate(_CASES, 1)
    ],
)

page.heading(_("Piers, stays and arches"))
with page.only(given(p.pier_height), yes(i.concrete_piers)):
    page.line(
        "temp_pier",
        _("Piers: difference between opposite faces"),
        call(differences.pier_difference, "faces"),
        summary=True,
    )
    with page.only(yes(i.hollow_piers)):
        page.line(
            "temp_pier_wall",
            _("Piers: difference through the walls"),
            call(differences.pier_difference, "wall"),
            summary=True,
        )
with page.only(yes(i.stays)):
    page.line(
        "temp_stays_heat",
        _("Stays less the rest, positive difference"),
        call(differences.stay_difference, "heat", i.light_stays),
        summary=True,
    )
    page.line(
        "temp_stays_cool",
        _("Stays less the rest, negative difference"),
        call(differences.stay_difference, "cool"),
        summary=True,
    )
with page.only(given(i.arch)):
    page.line(
        "temp_arch",
        _("Arch or pylon less the deck, in either sense"),
        call(differences.arch_difference, i.deck, i.arch),
        summary=True,
    )
