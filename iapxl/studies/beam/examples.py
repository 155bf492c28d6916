"""The worked examples of the beam template. Their data are invented."""

from iapxl.studies import cover, vehicle_inputs
from iapxl.studies.beam import inputs as i
from iapxl.studies.description import Example

ROAD = Example(
    {"es": "viga-carretera", "en": "road-beam"},
    {
        cover.PROJECT: "iapxl", cover.STRUCTURE: "30 + 40 + 30 m", cover.DATE: "2026-01-01",
        i.traffic: "road", i.spans: [30, 40, 30], i.ei: 9e7, i.continuous: True,
        i.segment_start: [25, 65], i.segment_end: [35, 75], i.segment_ei: [1.2e8, 1.2e8],
        i.support: ["rigid"] * 4, i.settlement: [5, 10, 10, 5],
        i.load_name: ["G1", "G1", "G1", "G2"], i.load_uniform: [165, 25, 25, 42],
        i.load_start: [None, 25, 65], i.load_end: [None, 35, 75],
        i.warmer_top: 10, i.warmer_bottom: 5, i.depth: 1.8, i.expansion: 1e-5,
        i.width: 11, i.footway_start: [-1.5, 11], i.footway_end: [0, 12.5],
        i.point_name: ["S1", "S2"], i.point_effect: ["M", "V"], i.point_x: [50, 30], i.point_modulus: [2.4],
        vehicle_inputs.vehicle: ["6 × 150 kN"], vehicle_inputs.distance: [0, 1.5, 3, 4.5, 6, 7.5],
        vehicle_inputs.load: [150] * 6,
    },
)  # fmt: skip
RAIL = Example(
    {"es": "viga-ferrocarril", "en": "rail-beam"},
    {
        cover.PROJECT: "iapxl", cover.STRUCTURE: "25 + 25 m", cover.DATE: "2026-01-01",
        i.traffic: "rail", i.spans: [25, 25], i.ei: 4.5e7, i.continuous: True,
        i.load_name: ["G1", "G2"], i.load_uniform: [85, 110],
        i.footway_start: [0], i.footway_end: [2.4],
        i.gauge: "iberian", i.tracks: 2, i.speed: 160, i.track: "ballasted", i.frequency: 3.8,
        i.point_name: ["S1"], i.point_effect: ["M"], i.point_x: [10], i.point_modulus: [0.32], i.point_strength: [80],
        i.mix: "normal", i.meeting: 0.12, i.partial_factor: 1.35,
        i.reference_cycles: 2e6, i.slope: 3, i.knee: 5e6, i.second_slope: 5, i.cut_off: 1e8,
        vehicle_inputs.real_trains: ["TALGO"],
    },
)  # fmt: skip
