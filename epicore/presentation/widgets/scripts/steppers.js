// Two ways to take one step. Each returns the new state and an estimate of its error.
import { implicitEuler } from "./matrices.js";

// The pair of orders 5 and 4 of Dormand and Prince (1980).
const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const WEIGHTS = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR_WEIGHTS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const EXTRAPOLATIONS = 7;

export function explicitStepper(model, values) {
  const slopes = NODES.map(() => new Float64Array(model.size));
  const next = new Float64Array(model.size);
  const error = new Float64Array(model.size);
  const addSlopes = (total, weights, length) => {
    for (let stage = 0; stage < weights.length; stage++) {
      for (let i = 0; i < total.length; i++) total[i] += length * weights[stage] * slopes[stage][i];
    }
  };
  const step = (time, state, length) => {
    for (let stage = 0; stage < NODES.length; stage++) {
      next.set(state);
      addSlopes(next, WEIGHTS[stage], length);
      model.derivative(time + NODES[stage] * length, next, values, slopes[stage]);
    }
    addSlopes(error.fill(0), ERROR_WEIGHTS, length);
    return { next, error };
  };
  return { step, order: 5 };
}

/** For stiff equations: the linearly implicit Euler method, extrapolated (Deuflhard 1985). */
export function implicitStepper(model, values) {
  const step = (time, state, length) => {
    // The method keeps its order with any matrix, so an infinite slope can be left out.
    const jacobian = model.jacobian(time, state, values).map((row) => row.map((x) => (Number.isFinite(x) ? x : 0)));
    let estimates = [];
    for (let parts = 1; parts <= EXTRAPOLATIONS; parts++) {
      const part = length / parts;
      const solve = implicitEuler(jacobian, part);
      const end = state.slice();
      for (let k = 1; k <= parts; k++) {
        solve(model.derivative(time + k * part, end, values)).forEach((change, i) => (end[i] += change));
      }
      const better = [end];
      estimates.forEach((coarser, k) => {
        better.push(better[k].map((finer, i) => finer + (finer - coarser[i]) / (parts / (parts - k - 1) - 1)));
      });
      estimates = better;
    }
    const [rougher, next] = estimates.slice(-2);
    return { next, error: next.map((amount, i) => amount - rougher[i]) };
  };
  return { step, order: EXTRAPOLATIONS };
}
