"""Many small polynomials at once. The last axis holds the coefficients, from the constant upwards."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# numpy's own annotations lose the type in most arithmetic.
Array = NDArray[Any] | Any

_BISECTIONS = 44


def evaluate(coefficients: Array, at: Array) -> Array:
    value = coefficients[..., -1]
    for power in range(coefficients.shape[-1] - 2, -1, -1):
        value = value * at + coefficients[..., power]
    return value


def derivative(coefficients: Array) -> Array:
    return coefficients[..., 1:] * np.arange(1, coefficients.shape[-1])


def antiderivative(coefficients: Array) -> Array:
    raised = coefficients / np.arange(1, coefficients.shape[-1] + 1)
    return np.concatenate([np.zeros_like(raised[..., :1]), raised], axis=-1)


def shifted(coefficients: Array, by: Array) -> Array:
    """The same curves, measured from an origin `by` further on."""
    terms = [coefficients[..., power] for power in range(coefficients.shape[-1])]
    for lowest in range(len(terms) - 1):
        for power in range(len(terms) - 2, lowest - 1, -1):
            terms[power] = terms[power] + by * terms[power + 1]
    return np.stack(np.broadcast_arrays(*terms), axis=-1)


def turning_points(coefficients: Array, lengths: Array) -> Array:
    """0, the points where a cubic or a quartic may turn, and its length, in order along a new last axis."""
    slope = derivative(coefficients)
    inner = _quadratic_roots(slope, lengths) if slope.shape[-1] == 3 else sign_changes(slope, lengths)
    ends = lengths[..., None]
    return np.concatenate([np.zeros_like(ends), inner, ends], axis=-1)


def _quadratic_roots(coefficients: Array, lengths: Array) -> Array:
    c, b, a = np.moveaxis(coefficients, -1, 0)
    with np.errstate(all="ignore"):
        # This form stays accurate as the curve becomes a straight line.
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        first, second = (np.fmin(np.fmax(root, 0), lengths) for root in (half / a, c / half))
    return np.stack([np.minimum(first, second), np.maximum(first, second)], axis=-1)


def sign_changes(cubics: Array, lengths: Array, noise: Array = 0.0) -> Array:
    """Three points in order for each cubic: where it crosses zero within its length, and else that length."""
    points = turning_points(cubics, lengths)
    values = evaluate(cubics[..., None, :], points)
    signs = np.sign(values) * (np.abs(values) > noise)
    crossing = np.nonzero(signs[..., :-1] * signs[..., 1:] < 0)
    roots = np.repeat(lengths[..., None], 3, axis=-1)
    if crossing[0].size:
        rising = cubics[crossing[:-1]] * signs[..., 1:][crossing][:, None]
        low = points[..., :-1][crossing]
        step = points[..., 1:][crossing] - low
        for _halving in range(_BISECTIONS):
            step /= 2
            low += step * (evaluate(rising, low + step) < 0)
        roots[crossing] = low
        roots.sort(axis=-1)
    return roots
