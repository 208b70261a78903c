"""Equilibria as states in which each occupied compartment gains what it loses."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
import sympy as sp

from epicore.model.model import Model
from epicore.model.numeric import COMPLEX_STEP, Array, Compiled, Mask
from epicore.model.setting import Setting

MOST_FACES = 64
_STARTS = 24
_STEPS = 80
_LONGEST_STEP = 2.5
_BALANCED = 1e-11


class Balance:
    def __init__(self, setting: Setting, totals: Array) -> None:
        self.setting = setting
        self.totals = totals
        self.terms, self.signs = _signed_terms(setting.model)
        self.counted = ~setting.model.tallies
        scale = setting.initial_state.sum() or 1.0
        self.probes = scale * 10 ** np.random.default_rng(0).uniform(-4, 1, (len(self.counted), 4))

    def gains_and_losses(self, states: Array) -> tuple[Array, Array]:
        terms = self.terms(0.0, states, self.setting.array).reshape(self.signs.shape[1], -1)
        terms = np.where(np.isfinite(terms), terms, 0)
        forward, backward = np.where(terms.real > 0, terms, 0), np.where(terms.real < 0, -terms, 0)
        into, out_of = np.maximum(self.signs, 0), np.maximum(-self.signs, 0)
        gains, losses = into @ forward + out_of @ backward, out_of @ forward + into @ backward
        return gains.reshape(states.shape), losses.reshape(states.shape)

    def active(self, occupied: Mask) -> tuple[Mask, Mask]:
        gains, losses = self.gains_and_losses(self.probes * occupied[:, None])
        return (gains.sum(axis=1) > 0) & self.counted, losses.sum(axis=1) > 0

    def filled(self, occupied: Mask) -> Mask:
        """These compartments, and all that they would fill."""
        while (grown := occupied | self.active(occupied)[0]).sum() > occupied.sum():
            occupied = grown
        return occupied

    def drained(self, occupied: Mask) -> Mask:
        """These compartments, less those that only lose."""
        while True:
            gains, losses = self.active(occupied)
            if not (emptying := occupied & losses & ~gains).any():
                return occupied
            occupied = occupied & ~emptying

    def unions(self, base: Mask, optional: Mask) -> Iterator[Mask]:
        """What `base` fills with all of `optional`, with none, and with more and more of it."""
        units = np.eye(len(base), dtype=bool)[optional]
        queue = [self.filled(base | optional), self.filled(base)]
        seen: set[bytes] = set()
        while queue and len(seen) < MOST_FACES:
            occupied = self.drained(queue.pop(0))
            if occupied.tobytes() not in seen:
                seen.add(occupied.tobytes())
                yield occupied
                queue += [self.filled(base | occupied | unit) for unit in units if not occupied[unit].any()]

    def endemic_faces(self) -> Iterator[Mask]:
        """Each set of compartments, some of them infected, that could be the occupied ones."""
        infected = self.setting.model.infected
        for widest in self.unions(self.counted & ~infected, infected):
            strains = widest & infected
            # The dead may be listed as infected, but where nobody can join them the disease is gone.
            if strains.any() and self.active(strains | ~infected)[0][infected].any():
                faces = self.unions(strains, widest & ~self.filled(strains))
                yield from (face for face in faces if np.array_equal(face & infected, strains))

    def disease_free_faces(self) -> Iterator[Mask]:
        infected = self.setting.model.infected
        faces = self.unions(np.zeros_like(infected), self.counted & ~infected)
        return (face for face in faces if not face[infected].any())

    def solve(self, occupied: Mask, typical: Array) -> list[tuple[Array, bool]]:
        """Equilibria with just these compartments occupied, and whether each lies on a continuum.

        In logarithms, no step leaves the feasible states, and a prevalence of 1e-9 is as easy as one of 0.1.
        """
        gains, losses = self.active(occupied)
        wanted = self.totals @ self.setting.initial_state
        reached = self.totals[:, occupied].any(axis=1)
        if (gains != losses).any() or (losses & ~occupied).any() or wanted[~reached].any():
            return []
        if not occupied.any():
            return [(np.zeros(len(occupied)), False)]
        logs = self.starts(occupied, typical)
        found: list[tuple[Array, bool]] = []
        previous, stalls = np.full(len(logs), np.inf), np.zeros(len(logs))
        for _ in range(_STEPS):
            residuals, slopes = self.linearised(logs, occupied, gains, self.totals[reached], wanted[reached])
            sizes = np.linalg.norm(residuals, axis=1)
            stalls = np.where(sizes > 0.99 * previous, stalls + 1, 0)
            alive = np.isfinite(sizes + slopes.sum(axis=(1, 2))) & (stalls < 8)
            logs, residuals, sizes, stalls = logs[alive], residuals[alive], sizes[alive], stalls[alive]
            left, singular, right = np.linalg.svd(slopes[alive], full_matrices=False)
            damping = 1e-4 * np.minimum(sizes, 1)[:, None] ** 2 + 1e-24
            along = np.einsum("prk,pr->pk", left, residuals) * singular / (singular**2 + damping)
            steps = np.einsum("pkc,pk->pc", right, along)
            logs = logs - steps / np.maximum(1, np.abs(steps).max(axis=1, keepdims=True) / _LONGEST_STEP)
            done = sizes < _BALANCED
            for solution, values in zip(logs[done], singular[done], strict=True):
                state = np.zeros(len(occupied))
                state[occupied] = np.exp(solution)
                found.append((state, int((values > 1e-10).sum()) < len(solution)))
            logs, previous, stalls = logs[~done], sizes[~done], stalls[~done]
            if not len(logs):
                break
        return found

    def starts(self, occupied: Mask, typical: Array) -> Array:
        """From a rare infection to a common one, and from far too small a population to far too large."""
        infected = self.setting.model.infected[occupied]
        scale = typical.sum() or 1.0
        levels = np.tile(np.log(np.where(typical > 0, typical, 0.1 * scale)[occupied]), (_STARTS, 1))
        levels[:, infected] = np.log(scale) + np.linspace(-16, 1, _STARTS)[:, None]
        if infected.any():
            common = np.where(infected, np.log(0.01 * scale), levels[0])
            levels = np.vstack([levels, common + np.linspace(-9, 9, _STARTS // 4)[:, None]])
        else:
            levels += np.linspace(-10, 10, _STARTS)[:, None]
        return levels + np.random.default_rng(0).uniform(-1.5, 0.5, levels.shape)

    def linearised(
        self, logs: Array, occupied: Mask, flowing: Mask, totals: Array, wanted: Array
    ) -> tuple[Array, Array]:
        """log(gains/losses) and log(total/wanted) at each start, and their slopes."""
        count, size = logs.shape
        states = np.zeros((len(occupied), count, size), complex)
        states[occupied] = np.exp(logs).T[:, :, None] * (1 + 1j * COMPLEX_STEP * np.eye(size)[:, None, :])
        gains, losses = self.gains_and_losses(states)
        above, below = (
            np.tensordot(np.maximum(sign * totals, 0), states, 1)
            + np.maximum(-sign * wanted, 0)[:, None, None]
            for sign in (1, -1)
        )
        with np.errstate(all="ignore"):
            ratios = np.concatenate([gains[flowing] / losses[flowing], above / below])
            slopes = ratios.imag / COMPLEX_STEP / ratios.real
            return np.log(ratios.real[:, :, 0]).T, np.moveaxis(slopes, 0, 1)


@lru_cache(maxsize=64)
def _signed_terms(model: Model) -> tuple[Compiled, Array]:
    """Splits a rate such as r S (1 - S/K) into a gain and a loss, neither of them zero where they balance."""
    states = set(model.states)
    parts = [part for rate in model.rates for part in _split(rate, states)]
    signs = np.repeat(model.stoichiometry, 2, axis=1) * np.tile([1, -1], len(model.rates))
    kept = [index for index, part in enumerate(parts) if part != 0] or [0]
    return model.compile([parts[index] for index in kept]), signs[:, kept]


def _split(formula: sp.Expr, states: set[sp.Symbol]) -> tuple[sp.Expr, sp.Expr]:
    if formula.is_Add and formula.free_symbols & states:
        plus, minus = zip(*(_split(term, states) for term in formula.args), strict=True)
        return sp.Add(*plus), sp.Add(*minus)
    if formula.is_Mul:
        gain, loss = sp.S.One, sp.S.Zero
        for up, down in (_split(factor, states) for factor in formula.args):
            gain, loss = gain * up + loss * down, gain * down + loss * up
        return gain, loss
    return (sp.S.Zero, -formula) if formula.is_negative else (formula, sp.S.Zero)
