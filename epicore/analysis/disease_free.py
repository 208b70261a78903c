"""The state in which a population settles without the disease."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.integrate import ODEintWarning, odeint
from scipy.sparse.csgraph import shortest_path

from epicore.analysis.totals import conserved_totals, within_totals
from epicore.errors import Undefined
from epicore.model.model import Model
from epicore.model.numeric import Array, Mask
from epicore.model.setting import Setting

_NEWTON_STEPS = 40
_BALANCED = 1e-10


@dataclass(frozen=True)
class DiseaseFree:
    state: Array
    totals: Array  # conserved while nobody is infected
    returns: Array  # the state before it settles, as a linear map of the initial one


def disease_free_state(setting: Setting) -> Array:
    return disease_free(setting).state


@lru_cache(maxsize=4096)
def disease_free(setting: Setting) -> DiseaseFree:
    """Everyone infected or recovered is made susceptible again, and the population is left to settle."""
    model = setting.model
    if model.is_time_dependent:
        raise Undefined("time_dependent")
    moving = ~model.infected & ~model.tallies
    returns = _returns(setting)
    start = returns @ setting.initial_state
    totals = conserved_totals(setting, moving, moving)
    subsystem = _Subsystem(setting, moving, totals[:, moving])
    state = np.zeros(len(start))
    state[moving] = subsystem.stable_state(start[moving])
    arriving = (model.stoichiometry > 0) @ np.abs(model.flow_rates(0.0, state, setting.array))
    if (arriving[model.infected] > 0).any():
        raise Undefined("imported")
    return DiseaseFree(state, totals, returns)


@lru_cache(maxsize=64)
def origins(model: Model) -> Mask:
    """[s, c] is true where s is a susceptible compartment in which the members of c began."""
    size = len(model.compartments)
    edges = (model.stoichiometry < 0).astype(float) @ (model.stoichiometry > 0).T
    susceptible = np.zeros(size, bool)
    for flow, rate in zip(model.flows, model.rates, strict=True):
        if flow.infection and flow.target:
            for index, state in enumerate(model.states):
                # An infection written with no 'from' still draws on the compartment that it multiplies.
                drawn = flow.source == state.name if flow.source else state in rate.args
                if drawn and not model.infected[index]:
                    susceptible[index] = True
                    edges[index, model.compartments.index(flow.target)] = 1
    reaches = np.isfinite(shortest_path(edges, unweighted=True))
    has_earlier = (reaches & ~reaches.T)[susceptible].any(axis=0)
    first = susceptible & ~has_earlier
    after_infection = reaches[model.infected].any(axis=0) & ~first
    began = reaches & first[:, None] & after_infection
    stays = ~after_infection & ~model.tallies
    return began | np.diag(stays | (~began.any(axis=0) & ~model.infected & ~model.tallies))


def _returns(setting: Setting) -> Array:
    """A compartment that several groups share goes back to them in proportion to their initial sizes."""
    began = origins(setting.model)
    shares = began * setting.initial_state[:, None]
    shares = np.where(shares.any(axis=0), shares, began)
    return shares / np.where(shares.any(axis=0), shares.sum(axis=0), 1)


class _Subsystem:
    """The equations of the uninfected, while the infected compartments are held empty."""

    def __init__(self, setting: Setting, moving: Mask, totals: Array) -> None:
        self.setting = setting
        self.moving = moving
        self.totals = totals
        self.signs = setting.model.stoichiometry[moving]

    def whole(self, part: Array) -> Array:
        state = np.zeros(len(self.moving))
        state[self.moving] = part
        return state

    def rates(self, part: Array) -> Array:
        return self.setting.model.flow_rates(0.0, self.whole(part), self.setting.array)

    def jacobian(self, part: Array) -> Array:
        whole = self.setting.model.jacobian(0.0, self.whole(part), self.setting.array)
        return whole[np.ix_(self.moving, self.moving)]

    def stable_state(self, start: Array) -> Array:
        if len(self.totals) == len(start):
            return start
        found = self.newton(start)
        candidates: Iterable[Array | None]
        # Linear equations have one steady state. Others may have several, and time tells which is reached.
        if found is not None and np.allclose(self.jacobian(found), self.jacobian(start), 1e-9, 0):
            candidates = [found]
        else:
            candidates = (self.newton(self.settled(seed)) for seed in (start, self.nudged(start)))
        for state in candidates:
            if state is not None and state.max() > 1e-12 * start.max() and self.is_stable(state):
                return state
        raise Undefined("no_disease_free")

    def nudged(self, start: Array) -> Array:
        """An empty population may be a steady state that the least arrival would leave."""
        return np.where((start == 0) & ~self.totals.any(axis=0), 1e-3 * (start.max() or 1.0), start)

    def settled(self, start: Array) -> Array:
        times = np.concatenate([[0], np.logspace(0, 9, 10)])
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore", ODEintWarning)
            path, report = odeint(
                lambda part, _: self.signs @ self.rates(np.maximum(part, 0)),
                start,
                times,
                rtol=1e-7,
                atol=1e-12 * (start.max() or 1.0),
                mxstep=2000,
                full_output=True,
            )
        return path[int(np.cumprod(report["tcur"] >= times[1:]).sum())]

    def newton(self, start: Array) -> Array | None:
        if not np.isfinite(start).all():
            return None
        free, moves = within_totals(self.totals, np.abs(start))
        state = start
        for _ in range(_NEWTON_STEPS):
            rates, slopes = self.rates(state), self.jacobian(state)[free] @ moves
            if not (np.isfinite(rates).all() and np.isfinite(slopes).all()):
                return None
            try:
                step = moves @ np.linalg.solve(slopes, -(self.signs @ rates)[free])
            except np.linalg.LinAlgError:
                return None
            state = state + step
            state[np.abs(state) < 1e-14 * np.abs(state).max()] = 0
            if (np.abs(step) <= _BALANCED * np.abs(state) + 1e-14 * np.abs(state).max()).all():
                return state if (state >= 0).all() else None
        return None

    def is_stable(self, state: Array) -> bool:
        free, moves = within_totals(self.totals, state)
        return bool(np.linalg.eigvals(self.jacobian(state)[free] @ moves).real.max() < 0)
