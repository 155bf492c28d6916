"""The 1972 instruction on actions on road bridges. Importing the package declares its functions and tables."""

from iapxl.codes.iap72 import accidental, effects, envelopes, indirect, permanent, thermal, traffic, water, wind

__all__ = ["accidental", "effects", "envelopes", "indirect", "permanent", "thermal", "traffic", "water", "wind"]
