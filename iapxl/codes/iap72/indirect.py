"""IAP-72 4.3.2: creep and shrinkage."""

from typing import Annotated

from iapxl.codes.iap72.clauses import IAP72
from iapxl.core.choices import Bound, Choice, Option
from iapxl.core.declaration import Help
from iapxl.core.formula import formula
from iapxl.core.kinds import Number
from iapxl.core.language import _
from iapxl.core.trace import follow, let

SHRINKAGE = Choice(
    "iap72_shrinkage",
    Option("humid", "zona húmeda", "húmeda", "húmedo", "wet"),
    Option("reinforced_concrete", "hormigón armado", "reinforced"),
    Option("very_dry", "zona muy seca", "seca", "seco", "desértica", "dry"),
)
_FINAL = dict(zip(SHRINKAGE.options, (1.5e-4, 2.5e-4, 4e-4), strict=True))

_INPUTS = IAP72.reading(
    "4.3.2",
    "open",
    _("The partial coefficients are another code's, and the factor for the bars is garbled. All are inputs."),
)

_PARTIAL = Number(above=0, most=10)
Elastic = Annotated[float, Help(_("Elastic strain when the load is applied."), "ε_0"), Number(least=-0.01, most=0.01)]
Size = Annotated[float, Help(_("Coefficient for the notional thickness."), "α"), _PARTIAL]
Mix = Annotated[float, Help(_("Coefficient for the concrete's mix."), "β"), _PARTIAL]
Progress = Annotated[
    float, Help(_("The part that has come about by the time considered."), "ρ"), Number(least=0, most=1)
]


@formula("IAP72_CREEP", "4.3.2.1", "ε_t", expression="ε_0·φ_0·α·β·ξ·ρ")
def creep(
    elastic: Elastic,
    climate: Annotated[float, _PARTIAL],
    thickness: Size,
    mix: Mix,
    age: Annotated[float, _PARTIAL],
    time: Progress,
) -> float:
    """Creep strain, from the partial coefficients of EH-68.

    Args:
        climate [φ_0]: Coefficient for the climate.
        age [ξ]: Coefficient for the age at loading.

    >>> creep(0.0004, 2.5, 0.8, 1, 1, 1)
    0.0008
    """
    follow(_INPUTS)
    return float(elastic * climate * thickness * mix * age * time)


@formula("IAP72_CREEP_PLAIN", "4.3.2.1", "ε_t", expression="k·ε_0")
def plain_creep(elastic: Elastic, bound: Bound) -> float:
    """Creep strain by the plain rule: two to three times the elastic one.

    Args:
        bound: Which of the two values.

    >>> plain_creep(0.0004, "upper")
    0.0012
    """
    return let("k", 3.0 if bound == "upper" else 2.0) * elastic


@formula("IAP72_SHRINKAGE", "4.3.2.2", "ε_r", expression="ψ·α·β·k_ω·ρ")
def shrinkage(
    climate: Annotated[float, Number(least=0, most=0.002, hint=_("it is a strain, such as 0.0003"))],
    thickness: Size,
    mix: Mix,
    bars: Annotated[float, Number(above=0, most=1)],
    time: Progress,
) -> float:
    """Shrinkage strain, from the partial coefficients of EH-68.

    Args:
        climate [ψ]: Coefficient for the climate.
        bars [k_ω]: Factor for the longitudinal bars.

    >>> shrinkage(0.0003, 0.8, 1, 0.9, 1)
    0.000216
    """
    follow(_INPUTS)
    return float(climate * thickness * mix * bars * time)


@formula("IAP72_SHRINKAGE_PLAIN", "4.3.2.2", "ε_r")
def plain_shrinkage(setting: Annotated[str, SHRINKAGE]) -> float:
    """Final shrinkage strain: either end of the articles' range, or the commentary's value for reinforced concrete.

    Args:
        setting: Which value.

    >>> plain_shrinkage("reinforced_concrete")
    0.00025
    """
    return _FINAL[setting]
