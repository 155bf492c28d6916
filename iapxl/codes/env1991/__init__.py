"""ENV 1991-2-6, actions during construction. Importing the package declares its functions and tables."""

from iapxl.codes.env1991 import casting, climate, envelopes, factors, loads

__all__ = ["casting", "climate", "envelopes", "factors", "loads"]
