// The differential equations that a paper's flows add up to.
import { Formulas } from "./formulas.js";

export class Model {
  constructor(description) {
    const { size, parameterCount, flows, infected, moving, origins, isForced } = description;
    Object.assign(this, { size, parameterCount, flows, infected, moving, origins, isForced });
    this.longestStep = description.longestStep ?? Infinity;
    this.rates = this.compile(description.rates);
    this.outcome = this.compile(description.outcome);
  }

  compile(program) {
    return new Formulas(program, this.size, this.parameterCount);
  }

  /** What each compartment gains, given one number for each flow. */
  balance(rates, gains = new Float64Array(this.size)) {
    gains.fill(0);
    for (let i = 0; i < rates.length; i++) {
      const { source, target } = this.flows[i];
      if (source !== null) gains[source] -= rates[i];
      if (target !== null) gains[target] += rates[i];
    }
    return gains;
  }

  derivative(time, state, values, change) {
    change = this.balance(this.rates.evaluate(time, state, values), change);
    if (change.every(Number.isFinite)) return change;
    // A trial step may dip just below zero, where a fractional power has no value.
    return this.balance(this.rates.evaluate(time, state.map((amount) => Math.max(amount, 0)), values), change);
  }

  jacobian(time, state, values, among = [...state.keys()]) {
    this.rates.evaluate(time, state, values);
    const columns = among.map((column) => this.balance(this.rates.slopes(column)));
    return among.map((row) => columns.map((column) => column[row]));
  }

  /** A scenario's initial state and its changes of parameters, which are formulas in the values on day 0. */
  schedule(scenario, values) {
    const at = (program) => this.compile(program).evaluate(0, [], values);
    const stages = [{ day: 0, values }];
    for (const { day, parameters, program } of scenario.changes) {
      const next = stages.at(-1).values.slice();
      at(program).forEach((value, i) => (next[parameters[i]] = value));
      stages.push({ day, values: next });
    }
    return { initial: at(scenario.initial), stages };
  }
}
