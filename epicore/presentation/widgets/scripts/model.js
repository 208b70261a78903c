// The differential equations that a paper's flows add up to.
import { Formulas } from "./formulas.js";

export class Model {
  constructor(description) {
    const { size, parameterCount, flows, infected, moving, origins, isTimeDependent, unitDays } = description;
    Object.assign(this, { size, parameterCount, flows, infected, moving, origins, isTimeDependent, unitDays });
    this.longestStep = description.longestStep ?? Infinity;
    this.rates = this.compile(description.rates);
    this.breaks = this.compile(description.breaks);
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

  /** The model between two times at which its rates jump, so that a step's ends see neither jump. */
  between(start, end) {
    if (!this.breaks.outputs.length) return this;
    const inside = (time) => Math.max(start * (1 + 1e-14) + 1e-300, Math.min(time, end * (1 - 1e-14)));
    return Object.assign(Object.create(this), {
      derivative: (time, ...rest) => this.derivative(inside(time), ...rest),
      jacobian: (time, ...rest) => this.jacobian(inside(time), ...rest),
    });
  }

  /** A scenario's initial state and its changes of parameters, which are formulas in the values on day 0. */
  schedule(scenario, values) {
    const at = (program) => this.compile(program).evaluate(0, [], values);
    const changes = scenario.changes.map(({ parameters, program }) => {
      const [day, ...newValues] = at(program);
      return { day: Math.max(day, 0), parameters, newValues };
    });
    changes.sort((one, other) => one.day - other.day);
    const stages = [{ day: 0, values }];
    for (const { day, parameters, newValues } of changes) {
      const next = stages.at(-1).values.slice();
      newValues.forEach((value, i) => (next[parameters[i]] = value));
      if (day === stages.at(-1).day) stages.pop();
      stages.push({ day, values: next });
    }
    return { initial: at(scenario.initial), changes, stages: stages.flatMap((stage, i) => this.cut(stage, stages[i + 1])) };
  }

  /** A stage, begun again wherever a piecewise rate turns at a set time. */
  cut({ day, values }, next) {
    const within = [...this.breaks.evaluate(0, [], values)].filter((time) => time > day && time < (next?.day ?? Infinity));
    return [day, ...new Set(within.sort((a, b) => a - b))].map((start) => ({ day: start, values }));
  }
}
