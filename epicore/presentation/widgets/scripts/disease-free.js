// The state in which the population settles without the disease, as in analysis/threshold/disease_free.py.
import { dot, implicitEuler, largestSize } from "./matrices.js";

const SETTLING_STEPS = 1000;
const BALANCED = 1e-12;

/** Null where the population dies out or never settles. */
export function diseaseFreeState(model, initial, values) {
  const { moving } = model;
  const whole = (part) => {
    const state = new Float64Array(model.size);
    moving.forEach((compartment, i) => (state[compartment] = part[i]));
    return state;
  };
  const partOf = (state) => moving.map((compartment) => state[compartment]);
  const start = partOf(madeSusceptible(model, initial));
  const derivative = (part) => partOf(model.derivative(0, whole(part), values));
  const jacobian = (part) => model.jacobian(0, whole(part), values, moving);
  // A small population may die out where a large one persists. One that dies out has no total to keep.
  for (const from of [start, start.map((amount) => 1e4 * amount)]) {
    const settled = settle(from, derivative, jacobian);
    if (!settled) return null;
    if (!settled.length || largestSize(settled) > 1e-12 * largestSize(start)) return whole(settled);
  }
  return null;
}

/** A compartment that several groups share goes back to them in proportion to their initial sizes. */
function madeSusceptible(model, initial) {
  const state = new Float64Array(model.size);
  model.origins.forEach((origins, compartment) => {
    const total = origins.reduce((sum, origin) => sum + initial[origin], 0);
    for (const origin of origins) state[origin] += initial[compartment] * (total ? initial[origin] / total : 1 / origins.length);
  });
  return state;
}

/** Follows the equations in ever longer implicit steps, which keep any conserved total as it is. */
function settle(start, derivative, jacobian) {
  // An empty compartment may be a steady state that the least arrival would leave.
  const seed = 1e-12 * Math.min(1, ...start.filter((amount) => amount > 0));
  let state = start.map((amount) => amount || seed);
  let length = 0.1 / (largestSize(jacobian(state).map(largestSize)) || 1);
  for (let step = 0; step < SETTLING_STEPS; step++) {
    const [change, slopes] = [derivative(state), jacobian(state)];
    const isGone = (i) => state[i] < 1e-3 * seed && change[i] <= 0;
    const isStill = (i) => Math.abs(change[i]) <= BALANCED * dot(slopes[i].map(Math.abs), state);
    if (state.every((_, i) => isGone(i) || isStill(i))) return state.map((amount) => (amount <= seed ? 0 : amount));
    const next = settlingStep(state, change, slopes, length, derivative);
    length *= next ? 2 : 0.25;
    state = next ?? state;
  }
  return null;
}

/** Null where two half steps disagree with a whole one: so long a step could end at an unstable state. */
function settlingStep(state, change, slopes, length, derivative) {
  const plus = (amounts, gains) => amounts.map((amount, i) => amount + gains[i]);
  const half = implicitEuler(slopes, length / 2);
  const middle = plus(state, half(change));
  const fine = plus(middle, half(derivative(middle)));
  const coarse = plus(state, implicitEuler(slopes, length)(change));
  if (![...middle, ...fine, ...coarse].every((amount) => amount >= 0 && amount < Infinity)) return null;
  const distance = (other) => largestSize(fine.map((amount, i) => (amount - other[i]) / (amount + state[i] || 1)));
  return distance(coarse) <= 0.25 * distance(state) + BALANCED ? fine : null;
}
