// Carries a state forward in steps whose length keeps the error within the tolerance.
import { explicitStepper, implicitStepper } from "./steppers.js";

export const TOLERANCE = 1e-9;
// More explicit steps than this between two stops are a sign of stiffness.
const STIFF_STEPS = 300;
const MOST_STEPS = 20_000;

export class Integrator {
  constructor(model, initial) {
    this.model = model;
    this.time = 0;
    this.state = initial.slice();
    // Far below one person, since an outbreak can grow back from almost nothing.
    this.floor = 1e-17 * Math.min(1, ...initial.filter((amount) => amount > 0));
  }

  /** `end` is when it will next restart. */
  restart(values, end) {
    this.stretch = this.model.between(this.time, end);
    this.values = values;
    this.stepper = explicitStepper(this.stretch, values);
    this.length = 1e-3;
  }

  /** Yields after each step, and returns whether it reached `stop`. */
  *advanceTo(stop) {
    for (let steps = 0; this.time < stop; steps++) {
      if (steps === MOST_STEPS || this.time + this.length === this.time) return false;
      if (steps === STIFF_STEPS) this.stepper = implicitStepper(this.stretch, this.values);
      this.attempt(stop);
      yield;
    }
    return true;
  }

  attempt(stop) {
    const left = stop - this.time;
    const length = Math.min(this.length, this.model.longestStep, left);
    const { next, error } = this.stepper.step(this.time, this.state, length);
    let excess = 0;
    for (let i = 0; i < next.length; i++) {
      const allowed = this.floor + TOLERANCE * Math.max(Math.abs(this.state[i]), Math.abs(next[i]));
      excess = Math.max(excess, Math.abs(error[i]) / allowed);
    }
    const proposed = length * Math.min(5, Math.max(0.1, 0.9 * excess ** (-1 / this.stepper.order) || 0));
    if (excess <= 1) {
      this.state.set(next);
      this.time = length === left ? stop : this.time + length;
    }
    // A step that was cut short to land on the stop says little about the next one.
    this.length = excess <= 1 && length === left ? Math.max(this.length, proposed) : proposed;
  }
}
