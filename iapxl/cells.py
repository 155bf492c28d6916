"""Every spreadsheet function under its spreadsheet name. All hosts call these same objects.

>>> IAP_BRAKING("4300 cm")
476.1
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from iapxl.core.declaration import FUNCTIONS
from iapxl.core.startup import without_collecting

with without_collecting():
    import iapxl.codes.env1991
    import iapxl.codes.iap11
    import iapxl.codes.iap72
    import iapxl.codes.iapf07
    import iapxl.core.template_choices
    import iapxl.core.tools
    import iapxl.mechanics.beam_effects
    import iapxl.mechanics.cycles
    import iapxl.mechanics.dynamic_terms
    import iapxl.mechanics.geometry
    import iapxl.mechanics.utilisation  # noqa: F401

globals().update({name: declaration.call for name, declaration in FUNCTIONS.items()})
__all__ = sorted(FUNCTIONS)

if TYPE_CHECKING:

    def __getattr__(name: str) -> Callable[..., Any]: ...
