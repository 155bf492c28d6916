"""Changes to the examples that, between them, make every line apply."""

TRUSS = {
    "deck_type": "steel_truss",
    "deck_depth": 5,
    "truss_solidity": 0.3,
    "truss_count": 2,
    "truss_spacing": 9,
    "truss_profile": "smooth_tube",
    "truss_diameter": 0.3,
    "truss_road_level": 1,
    "open_steel_reduction": True,
    "stays": True,
    "arch_material": "concrete",
    "oblique_angle": 30,
    "crowds": True,
    "capital": "Madrid",
    "other_platforms": [5.6],
    "deck_width": 18,
    "buried": True,
    "fill_depth": 1.2,
    "passive_pressure": 300,
    "clearance": 5.0,
    "importance_factor": 1.1,
    "traveller_weight": 600,
    "segment_weight": 1100,
    "heavy_pedestrian_traffic": True,
    "comfort": "medium",
    "acceleration": 1.3,
    "deflection_span": 13,
}
SLENDER_BOX = {
    "deck_type": "concrete_box",
    "bending_frequency": None,
    "torsion_frequency": None,
    "mode_deflection": 0.2,
    "mode_rotation": 0.004,
    "platform_width": 5.6,
    "winter_zone": 7,
    "altitude": 100,
    "snow_lane_width": None,
    "pier_shape": ["smooth_circular", "other", "circular", "rectangular"],
    "pier_transverse": [3, 5, 4, 5.5],
    "pier_top_longitudinal": [None, 2, 3, None],
    "pier_cf_transverse": [None, 2.2, None, None],
    "pier_cf_longitudinal": [None, 1.9, None, None],
}

RAIL_TRUSS = {
    "gauge": "metric", "sleeper_type": "metric_timber", "speed": 100, "tracks": 3, "alpha": 1.0, "radius": None,
    "cant": None,
    "centrifugal_length": None, "rail_joints": True, "deck_type": "composite_beams", "deck_depth": 4, "mean_depth": 3.5,
    "steel_area": 0.3, "deck_width": 12, "frequency": 3, "permanent_deflection": None, "uic71_deflection": 10,
    "real_deflection": 8, "cover_depth": 1.2, "truss_solidity": 0.3, "truss_count": 2, "truss_spacing": 9,
    "truss_profile": "smooth_tube", "truss_diameter": 0.3, "truss_floor_level": 1, "return_period": 200, "stays": True,
    "light_stays": True, "train_shape": "bluff", "roof_height": 6, "roof_width": 1.2, "canopy_distance": 3,
    "canopy_height": 4.5, "track_below_distance": 5.1, "track_below_gauge": "iberian", "member_distance": 2.8,
    "ship_deadweight": 3000, "ship_speed": 4, "mixed_joints": True, "joint_rotation": 0.006, "comfort_ratio": 900,
    "checked_span": 18, "rail_compression": 60, "rail_compression_limit": 50,
}  # fmt: skip
RAIL_FAST_SPANS = {
    "spans": [22, 22, 22], "continuous": False, "speed": 250, "frequency": 8, "torsion_frequency": 12, "mass": 22000,
    "load_spread": 2.8, "centrifugal_length": 44, "deck_height": 9, "pier_height": [7, 8, 7, 6],
    "web_inclination": None,
    "inclined_height": None, "deck_depth": 1.8, "opaque_height": 0.6, "deck_width": 16, "effective_span": None,
    "twin_gap": 0.5, "twin_width": 7, "twin_depth": 1.8, "fixed_point": None,
}  # fmt: skip
RAIL_SLAB_FRAME = {
    "track_type": "slab", "track_slab_weight": 22, "sleeper_type": None, "conventional": False,
    "determinant_length": 14,
    "gradient_k1": 1.1, "delta_4_limit": 1, "rotation_limit": 0.002, "acceleration": 5.2, "rail_tension": 70,
    "rail_tension_limit": 92,
}  # fmt: skip

# Kind, example and changes.
ROAD_GIRDER = {
    "platform_start": 0, "transverse_y": [-1.5, 3, 12.5], "transverse_share": [0.7, 0.5, -0.1], "crowds": True,
    "cantilever_start": 2, "support_kind": ["rigid", "elastic", "fixed", "rigid"], "support_stiffness": [None, 2e6],
    "support_rotational": [None, 1e6], "point_name": ["S1", "own"], "point_x": [50, None], "point_joint": [None, 3],
    "line_name": ["own"], "line_x": [0, 10, 20], "line_ordinate": [0, 5, 0],
}  # fmt: skip
RAIL_GIRDER = {
    "platform_start": 2.4, "platform_width": 10, "transverse_y": [0, 12.4], "transverse_share": [1.1, -0.1], "cant": 80,
    "track_axes": [5, 9.7], "alpha": 1.1, "l_phi": 28, "phi": 1.3, "track_type": "slab", "rotation_limit": 0.004,
    "continuous": False,
}  # fmt: skip
SLAB_TRACK = {
    "track_bed": "slab", "support_joint": [None, True], "support_device": [True, True], "deck_material": "steel",
    "support_hold": ["fixed", "sliding", "fixed", "sliding", "sliding"], "support_stiffness": [8e5, None, 9e5],
    "support_drift": [None, None, 3], "daily_temperature": 10, "rail_compression_limit": 90, "rail_tension_limit": 100,
    "step_limit": 1, "resistance_unloaded": 30, "braking_length": 200, "phi": 1.1, "bearing_stiffness": 2e7,
}  # fmt: skip
OWN_MODES = {
    "spans": [], "ei": None, "mass_lower": None, "mass_upper": None, "l_phi": 20, "remedies": False, "speed": 200,
    "modes": [["frequency", 6], ["mass [t]", 200], [0, 0], [5, 0.707], [10, 1], [15, 0.707], [20, 0], ["edge", 1.1]],
    "hslm": False, "real_trains": [], "vehicle_name": ["freight"], "axle_distance": [0, 2, 12], "axle_load": [200] * 3,
    "own_trains_alpha": True, "traffic_train": ["freight"], "traffic_speed": [120], "traffic_daily": [20],
    "detail_x": 10, "detail_strength": 80, "detail_stress": 4, "fatigue_factor": 1.15, "curve_cycles": 2e6,
    "curve_slope": 3, "vehicle_model": "simplified", "sprung_mass": 1500, "primary_stiffness": 1600,
    "primary_damping": 20, "unsprung_mass": 1800,
}  # fmt: skip
TWISTING_SPAN = {
    "track_offset": 2.2, "gj": 3e7, "rotary_inertia": 2.2e5, "checked_offset": 4, "remedies": False, "ei": 2e7,
    "point_x": [4],
    "mass_upper": 19_000, "sleeper_spacing": 0.6, "spread_width": 0.5, "hslm_b_axles": 5, "hslm_b_spacing": 4,
    "traffic_train": ["AVE"], "traffic_speed": [250], "traffic_daily": [40], "detail_x": 7.5, "detail_strength": 80,
    "detail_modulus": 0.5, "fatigue_factor": 1, "curve_cycles": 2e6, "curve_slope": 3, "vehicle_model": "full",
    "car_count": [2], "car_length": [26], "car_front": [9], "car_rear": [9], "car_wheelbase": [2.5], "car_mass": [4e4],
    "car_inertia": [2e6], "car_bogie_mass": [3000], "car_bogie_inertia": [2000], "car_wheel_mass": [1800],
    "car_primary_stiffness": [1600], "car_primary_damping": [20], "car_secondary_stiffness": [700],
    "car_secondary_damping": [40],
}  # fmt: skip
HAUNCHED = {"segment_start": [28], "segment_end": [36], "segment_ei": [2.5e8], "support_kind": ["rigid"] * 3}
SHORT_LINE = {
    "watched": "midspan", "bridge_spans": [9, 12, 15, 18, 24, 30, 20, 36], "real_trains": ["AVE"],
    "vehicle_name": ["railcar"], "axle_distance": [0, 2.5], "axle_load": [150, 150],
}  # fmt: skip
OWN_RULES = {
    "case_group": ["G", "G"], "case_alternative": [None] * 5 + ["a", None, "a"], "case_excludes": [None] * 3 + ["W"],
    "case_gamma_favourable": [0.95, 0.95], "case_gamma_unfavourable": [1.3, 1.3, *[None] * 5, 1.5],
    "options": ["sensitive"],
    "case_kind": ["self-weight", "dead load", "dead load", "tandem", "udl", "wind", "temperature", "other variable"],
    "case_psi_0": [None] * 7 + [0.5], "case_psi_1": [None] * 7 + [0.4], "case_psi_2": [None] * 7 + [0.1],
}  # fmt: skip
HYPOTHESES = {
    "code": "IAP-72", "load_factor": 1.6, "speed": 80, "limit_states": ["I", "II", "III"],
    "case_kind": ["self-weight", "dead load", "dead load", "vehicle", "udl", "wind", "centrifugal", "snow"],
}  # fmt: skip
OLD_TRUSS = {
    **{name: value for name, value in TRUSS.items() if name.startswith(("deck_", "truss_", "other_pl"))},
    "force_unit": "kN", "radius": 300,
    "design_speed": 80, "braking_cap": "18 t", "pier_nose": "pointed", "bearings_adverse": 2, "reaction_adverse": 3000,
    "bearing_kind": "roller", "elastic_strain": 3e-4, "hidden_height": [1.5], "hidden_distance": [9], "ei": 2e7,
    "pier_road_distance": 4, "segment_start": [12], "segment_end": [20], "segment_ei": [3e7], "divisions": 2,
    "support_kind": ["rigid"] * 4,
}  # fmt: skip
OLD_COMPOSITE = {"deck_type": "composite", "steel_area": 0.2, "concrete_area": 3, "divisions": 2}
BUSY_LAUNCH = {
    "stage_equipment": [300], "stage_crane": [None, 200], "stage_snow_load": [0.2], "stage_wind_pressure": [0.9],
    "stage_accident": [True], "psi_action": ["cranes"], "psi_0": [1], "psi_2": [0.3], "counterweight": 400,
    "counterweight_place": 2, "counterweight_known": True,
}  # fmt: skip

CASES = {
    "overpass": ("road", 0, {"joint_distance": "0,05 km", "platform_width": 5.6}),
    "viaduct": ("road", 1, {"altitude": 900}),
    "truss": ("road", 0, TRUSS),
    "slender box": ("road", 1, SLENDER_BOX),
    "rail span": ("rail", 0, {"cant": "11 cm"}),
    "rail viaduct": ("rail", 1, {"end_rotation": "1,5 mrad"}),
    "rail truss": ("rail", 0, RAIL_TRUSS),
    "rail fast spans": ("rail", 1, RAIL_FAST_SPANS),
    "rail slab frame": ("rail", 0, RAIL_SLAB_FRAME),
    "road beam": ("beam", 0, {"platform_width": "1200 cm", "other_platforms": [5.6]}),
    "road girder": ("beam", 0, ROAD_GIRDER),
    "rail beam": ("beam", 1, {"tracks": 3}),
    "rail girder": ("beam", 1, RAIL_GIRDER),
    "ballasted track": ("track", 0, {"radius": 3000, "ballast_under_sleeper": 0.35}),
    "slab track": ("track", 0, SLAB_TRACK),
    "twisting span": ("dynamics", 0, TWISTING_SPAN),
    "footbridge": ("footbridge", 0, {"usable_width": "280 cm", **HAUNCHED, "segment_mass": [2000]}),
    "two spans": ("dynamics", 0, {**HAUNCHED, "spans": [32, 32], "ei": 2e8, "hslm": False, "remedies": False}),
    "inventory": ("inventory", 0, SHORT_LINE),
    "road combinations": ("combinations", 0, OWN_RULES),
    "1972 combinations": ("combinations", 0, HYPOTHESES),
    "bridge of 1972": ("assessment", 0, OLD_TRUSS),
    "cantilever": ("construction", 0, {"stage_duration": ["2 years", 240, 1], "stage_wind_speed": [None, None, 25]}),
    "launch": ("construction", 1, BUSY_LAUNCH),
    "rail combinations": ("combinations", 1, {"limit_states": ["equ", "characteristic"]}),
}
# These are not typed into LibreOffice.
PYTHON_CASES = {
    "own modes": ("dynamics", 0, OWN_MODES),
    "slab of 1972": ("assessment", 0, {}),
    "composite of 1972": ("assessment", 0, OLD_COMPOSITE),
}
