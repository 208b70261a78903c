"""The next-generation matrix of van den Driessche and Watmough (2002), for many parameter sets at once."""

import numpy as np

from epicore.model.model import Model
from epicore.model.numeric import COMPLEX_STEP, Array, Mask


def linearised(model: Model, states: Array, values: Array) -> tuple[Array, Array]:
    """F (new infections) and V (all other moves) of the infected, as points by rows by columns."""
    steps = 1j * COMPLEX_STEP * np.eye(len(model.compartments))[:, model.infected]
    rates = model.flow_rates(0.0, states.T[:, :, None] + steps[:, None, :], values.T[:, :, None])
    slopes = np.moveaxis(rates.imag, 0, 1) / COMPLEX_STEP
    infections, signs = model.infections[model.infected], model.stoichiometry[model.infected]
    used = signs.any(axis=0)
    with np.errstate(invalid="ignore"):
        return infections[:, used] @ slopes[:, used], (infections - signs)[:, used] @ slopes[:, used]


def transmitting(new: Array, moves: Array) -> Mask:
    """The infected compartments that infect, or lead to one that does. The rest cannot affect R0."""
    kept = (new != 0).any(axis=(0, 1))
    leads = (moves != 0).any(axis=0)
    while (grown := kept | leads[kept].any(axis=0)).sum() > kept.sum():
        kept = grown
    return kept


def spectral_radii(new: Array, moves: Array) -> Array:
    """That of F V⁻¹ at each point; NaN where a rate is negative or the infected never leave."""
    radii = np.full(len(new), np.nan)
    valid = np.asarray((np.isfinite(new + moves) & (new >= 0)).all(axis=(1, 2)))
    kept = transmitting(new[valid], moves[valid])
    if not kept.any():
        return np.where(valid, 0.0, np.nan)
    new, moves = new[:, kept][:, :, kept], moves[:, kept][:, :, kept]
    outflow = np.linalg.eigvals(moves[valid]).real
    valid[valid] = outflow.min(axis=1) > 1e-14 * outflow.max(axis=1)
    matrices = new[valid] @ np.linalg.inv(moves[valid])
    entered = (new[valid] != 0).any(axis=(0, 2))
    radii[valid] = np.abs(np.linalg.eigvals(matrices[:, entered][:, :, entered])).max(axis=1, initial=0)
    return radii
