"""The rail study: the actions of IAPF-07 on one bridge."""

from iapxl.core.language import _
from iapxl.studies.cover import COVER
from iapxl.studies.description import Study
from iapxl.studies.pier_inputs import PIERS
from iapxl.studies.rail import (
    accidental,
    checks,
    climate,
    doubts,
    dynamics,
    examples,
    factors,
    fatigue,
    inputs,
    model_inputs,
    permanent,
    slipstream,
    traffic,
    wind,
)
from iapxl.studies.usual_inputs import SPANS

RAIL = Study(
    kind="rail",
    title=_("Actions on a railway bridge"),
    code="IAPF-07",
    inputs=(
        COVER,
        inputs.LINE,
        SPANS,
        inputs.DECK,
        inputs.WEIGHTS,
        inputs.EARTH,
        inputs.DYNAMICS,
        inputs.SLIPSTREAM,
        inputs.WIND,
        inputs.TRUSS,
        inputs.CLIMATE,
        PIERS,
        inputs.ACCIDENTS,
        model_inputs.TRACK,
        model_inputs.SERVICE,
    ),
    pages=(
        permanent.page,
        traffic.vertical_page,
        dynamics.page,
        traffic.horizontal_page,
        fatigue.page,
        slipstream.page,
        wind.page,
        wind.piers,
        climate.thermal_page,
        climate.snow_page,
        climate.water_page,
        accidental.page,
        checks.track_page,
        factors.page,
        checks.service_page,
    ),
    examples=(examples.SPAN, examples.VIADUCT),
    headline=(
        permanent.self_weight,
        traffic.axle,
        traffic.uniform,
        dynamics.required,
        dynamics.method,
        traffic.longitudinal,
        wind.q_p,
        climate.uniform,
    ),
    doubts=doubts.DOUBTS,
    other_names=("ferrocarril", "railway"),
    left_out=_(
        "What the code leaves to the design or to other codes: prestress, creep, shrinkage, settlement, construction "
        "loads and the seismic action. Envelopes, the analysis of track and deck, the dynamic analysis "
        "and the combinations have templates of their own."
    ),
)
