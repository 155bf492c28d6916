"""The footbridge study's live pages: its static actions."""

from iapxl.codes.iap11 import snow, thermal, thermal_differences, traffic, wind, wind_decks
from iapxl.core.choices import SENSE
from iapxl.core.language import _
from iapxl.mechanics import geometry
from iapxl.studies.description import Page, call
from iapxl.studies.footbridge import inputs as i
from iapxl.studies.road import inputs as road

pedestrian_page = page = Page("pedestrians", _("Pedestrians"), _("Static loads of pedestrians"))
page.heading(_("Vertical and horizontal loads, which act as one"))
length = page.line(
    "length",
    _("Length of the deck"),
    call(geometry.total_length, i.BEAM.spans, before=i.BEAM.cantilevers[0], after=i.BEAM.cantilevers[1]),
)
pressure = page.line("pedestrian_load", _("Uniform load"), call(traffic.footbridge_load), summary=True)
line_load = page.line(
    "pedestrian_line_load",
    _("Uniform load on the usable width"),
    call(geometry.line_load, pressure, i.width),
    summary=True,
)
page.line(
    "pedestrian_horizontal", _("Longitudinal force"), call(traffic.footbridge_horizontal, i.width, length), summary=True
)
page.heading(_("Local loads"))
page.line("point_load", _("Point load"), call(traffic.footbridge_point), summary=True)
page.line("point_load_side", _("Side of its square"), call(traffic.footbridge_point_side))
page.line("railing", _("Horizontal load on a railing"), call(traffic.railing_load, road.railing_class), summary=True)

climate_page = page = Page("climate", _("Climate"), _("Wind, temperature and snow"))
page.heading(_("Wind on a deck with solid webs"))
q_p = page.line(
    "wind_pressure",
    _("Peak pressure at the deck"),
    call(wind.peak_pressure, road.vb0, road.deck_height, road.terrain, None, road.c_o),
    summary=True,
)
k_long = page.line(
    "wind_long_factor",
    _("Reduction of longitudinal wind"),
    call(wind_decks.longitudinal_factor, length, road.deck_height, road.terrain, road.c_o),
)
for name, exposure, state in (
    ("unloaded", "none", _("without pedestrians")),
    ("loaded", "footbridge", _("with pedestrians")),
):
    exposed = call(wind_decks.equivalent_height, road.depth, road.opaque, road.pavement, exposure)
    height = page.line(f"wind_heq_{name}", _("Equivalent height, {state}", state=state), exposed)
    force = call(wind_decks.deck_wind, q_p, road.deck_width, height)
    transverse = page.line(f"wind_transverse_{name}", _("Transverse wind, {state}", state=state), force, summary=True)
    along = call(wind_decks.longitudinal_wind, transverse, "solid", k_long)
    page.line(f"wind_longitudinal_{name}", _("Longitudinal wind, {state}", state=state), along, summary=True)
page.line(
    "wind_vertical",
    _("Vertical wind, up or down, at B/4 from the windward edge"),
    call(wind_decks.vertical_wind, q_p, road.deck_width),
    summary=True,
)

page.heading(_("Temperature"))
air_max = page.line("temp_air_max", _("Highest air temperature"), call(thermal.air_maximum, road.t_max))
air_min = page.line("temp_air_min", _("Lowest air temperature"), call(thermal.air_minimum, road.zone, road.altitude))
highest = page.line(
    "temp_uniform_max", _("Highest uniform temperature"), call(thermal.uniform_maximum, road.deck, air_max)
)
lowest = page.line(
    "temp_uniform_min", _("Lowest uniform temperature"), call(thermal.uniform_minimum, road.deck, air_min)
)
page.line("temp_contraction", _("Contraction range"), call(thermal.contraction_range, lowest, road.t0), summary=True)
page.line("temp_expansion", _("Expansion range"), call(thermal.expansion_range, highest, road.t0), summary=True)
for sense in "heat", "cool":
    difference = call(
        thermal_differences.vertical_difference, road.deck, sense, road.pavement, road.waterproofed, road.k_sur
    )
    label = _("Vertical difference, {sense}", sense=SENSE[sense])
    page.line(f"temp_{sense}", label, difference, f"ΔT_M,{sense}", summary=True)

page.heading(_("Snow"))
ground = page.line("snow_ground", _("Snow on level ground"), call(snow.site_load, road.zone, road.altitude))
page.line("snow_deck", _("Snow on the deck"), call(snow.deck_load, ground), summary=True)
