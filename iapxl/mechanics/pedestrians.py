"""The response of modes to pedestrians, as a harmonic force that crosses the deck or that stands all along it."""

import math

import numpy as np

from iapxl.core.errors import ScopeError
from iapxl.core.language import _
from iapxl.mechanics import response
from iapxl.mechanics.modes import Modes
from iapxl.mechanics.polynomials import Array

_STEPS_A_PERIOD, _STEPS_A_PACE = 12, 60


def crossing(modes: Modes, force: float, frequency: float, speed: float) -> Array:
    """The peak acceleration at each point as a force of some kN, at some Hz, crosses at some m/s."""
    step = 1 / max(_STEPS_A_PERIOD * modes.frequencies.max(), _STEPS_A_PACE * frequency)
    count = int((modes.length / speed + response.free_vibration(modes)) / step)
    if count * (len(modes.frequencies) + len(modes.points)) > 2 * response.MOST_GRID:
        raise ScopeError(_("the job is too large: use fewer modes, or a higher speed"))
    times = np.arange(count) * step
    forces = modes.along(modes.start + speed * times) * np.sin(2 * math.pi * frequency * times)
    forces *= 1000 * force / modes.masses[:, None]
    averaged = forces + np.diff(forces, 2, prepend=0, append=0) / 12
    return np.abs(modes.points @ (forces - response.integrate(modes, step, averaged)[1])).max(axis=1)


def stream(modes: Modes, force: float, frequency: float) -> Array:
    """The steady acceleration at each point under some kN, spread evenly with the signs of the worst mode."""
    shapes, ratios = modes.samples[1], frequency / modes.frequencies
    resistance = 1 - ratios**2 + 2j * modes.dampings * ratios
    if np.abs(resistance).min() < 1e-6:
        raise ScopeError(_("without damping, a steady force in resonance has no finite response"), "damping")
    by_pattern = 1000 * force * (np.sign(shapes) @ shapes.T) / shapes.shape[1] / modes.masses
    return np.abs((by_pattern * ratios**2 / resistance) @ modes.points.T).max(axis=0)
