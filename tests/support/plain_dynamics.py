"""Slow and plain solutions of a deck's dynamics, which share no code with the product.

Decks are in m, kN·m² and kg/m, speeds in km/h, and results in mm, m/s and m/s².
"""

from typing import NamedTuple

import numpy as np
from scipy.integrate import solve_ivp
from scipy.linalg import eigh
from scipy.signal import lfilter

GRAVITY = 9.81


class PlainModes(NamedTuple):
    """Circular frequencies, modal masses, and the ordinates by mode and place between `start` and `end`."""

    omega: np.ndarray
    masses: np.ndarray
    shape: object
    start: float
    end: float

    def on_deck(self, x):
        return self.shape(x) * ((x >= self.start) & (x <= self.end))

    def at(self, x):
        return self.shape(np.array([float(x)]))[:, 0]


def sines(span, ei, mass, count):
    waves = np.arange(1, count + 1) * np.pi / span
    omega = waves**2 * np.sqrt(1000 * ei / mass)
    return PlainModes(omega, np.full(count, mass * span / 2), lambda x: np.sin(np.outer(waves, x)), 0, span)


def lumped(spans, ei, mass, supports=None, cantilevers=(0, 0), continuous=True, highest=30, h=0.2):
    """Point masses every `h` on a weightless beam. EI and mass are numbers, or rows of starting x and value."""
    start, end = -cantilevers[0], sum(spans) + cantilevers[1]
    x = np.linspace(start, end, round((end - start) / h) + 1)
    count, held = len(x), [round((at - start) / h) for at in np.cumsum([0, *spans])]
    hinges = [] if continuous else held[1:-1]

    def value(rows, at):
        return rows if np.isscalar(rows) else [each for begins, each in rows if begins <= at][-1]

    size = 2 * count + len(hinges)
    stiffness, weights = np.zeros((size, size)), np.zeros(count)
    shear, turn = np.array([2 / h, 1, -2 / h, 1]), np.array([0, 1, 0, -1])
    for node in range(count - 1):
        slope = 2 * count + hinges.index(node) if node in hinges else count + node
        own, middle = [node, slope, node + 1, count + node + 1], x[node] + h / 2
        stiffness[np.ix_(own, own)] += (
            1000 * value(ei, middle) / h * (3 * np.outer(shear, shear) + np.outer(turn, turn))
        )
        weights[node : node + 2] += value(mass, middle) * h / 2
    locked = []
    for node, kind in zip(held, supports or ["rigid"] * len(held), strict=True):
        if isinstance(kind, str):
            locked += {"rigid": [node], "fixed": [node, count + node], "free": []}[kind]
        else:
            stiffness[node, node] += 1000 * kind
    free = np.setdiff1d(np.arange(size), locked)
    moving = free[free < count]
    flexibility = np.linalg.inv(stiffness[np.ix_(free, free)])[: len(moving), : len(moving)]
    roots = np.sqrt(weights[moving])
    inverse, vectors = eigh(flexibility * np.outer(roots, roots), subset_by_value=((2 * np.pi * highest) ** -2, np.inf))
    shapes = np.zeros((len(inverse), count))
    shapes[:, moving] = vectors.T[::-1] / roots

    def shape(at):
        return np.array([np.interp(at, x, row) for row in shapes])

    return PlainModes(inverse[::-1] ** -0.5, np.ones(len(inverse)), shape, start, end)


def oscillate(modes, damping, force, duration, step):
    """Times, then each mode's deflection, velocity and acceleration, for modal forces in N held over each step."""
    times = np.arange(int(duration / step)) * step
    omega, masses = modes.omega[:, None], modes.masses[:, None]
    roots = omega * (1j * np.sqrt(1 - damping**2) - damping)
    held = zip(roots[:, 0], force(times + step / 2) / masses, strict=True)
    z = np.array([lfilter([0, np.expm1(root * step) / root], [1, -np.exp(root * step)], row) for root, row in held])
    deflection, velocity = z.imag / roots.imag, (roots * z).imag / roots.imag
    return times, deflection, velocity, force(times) / masses - 2 * damping * omega * velocity - omega**2 * deflection


def passage(modes, damping, axles, speed, backwards=False, step=2e-4):
    v = speed / 3.6
    entry, way = (modes.end, -1) if backwards else (modes.start, 1)

    def force(times):
        return sum(1000 * load * modes.on_deck(entry + way * (v * times - behind)) for behind, load in axles)

    free = max(1, 6 * np.pi / modes.omega.min())
    return oscillate(modes, damping, force, (modes.end - modes.start + axles[-1][0]) / v + free, step)


def peaks(ordinates, history):
    _times, deflection, _velocity, acceleration = history
    return [1000 * np.abs(ordinates @ deflection).max(), np.abs(ordinates @ acceleration).max()]


def one_force(span, ei, mass, load, speed, times):
    """The closed form at midspan for the first mode without damping: mm, m/s and m/s²."""
    omega, forcing = (np.pi / span) ** 2 * np.sqrt(1000 * ei / mass), np.pi * speed / 3.6 / span
    size = 2000 * load / (mass * span) / (omega**2 - forcing**2)

    def endless(t):
        slow, fast = np.exp(1j * forcing * t), forcing / omega * np.exp(1j * omega * t)
        return (t > 0) * np.array([((1j * forcing) ** n * slow - (1j * omega) ** n * fast).imag for n in range(3)])

    return size * (endless(times) + endless(times - np.pi / forcing)) * [[1000], [1], [1]]


def _ride(span, modes, damping, wheels, speed, x, vehicle, ways):
    """Wheels are rows of position, static N and unsprung kg, on the modes of `sines`.

    `vehicle` turns its own state and the wheels' into the forces on the wheels, its accelerations, and those watched.
    """
    behind, loads, unsprung = np.array(wheels, dtype=float).T
    count, v = len(modes.omega), speed / 3.6
    waves = np.arange(1, count + 1)[:, None] * np.pi / span

    def rates(t, state):
        (q, u), (dq, du) = ((half[:count], half[count:]) for half in state.reshape(2, -1))
        at = v * t - behind + behind[0]
        on_deck = (at >= 0) & (at <= span)
        shape, slope = np.sin(waves * at) * on_deck, waves * np.cos(waves * at) * on_deck
        pressed, ddu, watched = vehicle(u, du, q @ shape, dq @ shape + v * q @ slope)
        carried = 2 * v * dq @ slope - v**2 * q @ (waves**2 * shape)
        resisted = modes.masses * (2 * damping * modes.omega * dq + modes.omega**2 * q)
        inertia = np.diag(modes.masses) + (shape * unsprung) @ shape.T
        ddq = np.linalg.solve(inertia, shape @ (loads + pressed - unsprung * carried) - resisted)
        return np.concatenate([dq, du, ddq, ddu]), [1000 * point @ q, point @ ddq, np.abs(watched).max()]

    point, end = modes.at(x), (span + behind[-1] - behind[0]) / v + 0.6
    passings = np.concatenate([behind - behind[0], behind - behind[0] + span]) / v
    times = np.unique([*np.arange(0, end, 1e-3), *passings])
    start = np.zeros(2 * (count + ways))
    solved = solve_ivp(lambda t, y: rates(t, y)[0], (0, end), start, t_eval=times, rtol=1e-6, atol=1e-9, max_step=0.01)
    return np.abs([rates(t, state)[1] for t, state in zip(solved.t, solved.y.T, strict=True)]).max(axis=0).tolist()


def sprung_axles(span, modes, damping, axles, speed, x):
    """The deck's peaks under rows of position, static kN, sprung kg, kN/m, kN·s/m and unsprung kg."""
    behind, load, sprung, spring, damper, unsprung = np.array(axles, dtype=float).T

    def vehicle(u, du, wheel, wheel_velocity):
        pressed = 1000 * (spring * (u - wheel) + damper * (du - wheel_velocity))
        return pressed, -pressed / sprung, 0

    wheels = np.column_stack([behind, 1000 * load, unsprung])
    return _ride(span, modes, damping, wheels, speed, x, vehicle, len(axles))[:2]


def whole_cars(span, modes, damping, cars, speed, x):
    """The deck's peaks and the coaches' acceleration over their pivots, from Newton's laws for each part."""
    length, front, rear, base, body, pitch, bogie, bogie_pitch, wheel_mass, kp, cp, ks, cs = np.array(cars, float).T
    arms, sides = np.array([-front, rear]), np.array([-base, base])[:, None] / 2
    # Wheels are by side of the bogie, bogie and car.
    behind = np.cumsum(length) - length / 2 + arms + sides
    carried = GRAVITY * (body * np.array([rear, front]) / (front + rear) / 2 + bogie / 2 + wheel_mass)
    wheels = np.column_stack([np.broadcast_to(each, behind.shape).ravel() for each in (behind, carried, wheel_mass)])

    def vehicle(u, du, wheel, wheel_velocity):
        def squeezes(state, under):
            state = state.reshape(6, -1)
            return state[0] + arms * state[1] - state[2:4], state[2:4] + sides * state[4:] - under.reshape(behind.shape)

        (upper, lower), (upper_rate, lower_rate) = squeezes(u, wheel), squeezes(du, wheel_velocity)
        secondary, primary = 1000 * (ks * upper + cs * upper_rate), 1000 * (kp * lower + cp * lower_rate)
        down, turn = -secondary.sum(axis=0) / body, -(secondary * arms).sum(axis=0) / pitch
        bogies = (secondary - primary.sum(axis=0)) / bogie, -(primary * sides).sum(axis=0) / bogie_pitch
        return primary.ravel(), np.vstack([down, turn, *bogies]).ravel(), down + arms * turn

    return _ride(span, modes, damping, wheels, speed, x, vehicle, 6 * len(cars))
