// Evaluates the arithmetic steps that steps.py writes, and their exact derivatives.

const OPERATIONS = ["add", "multiply", "divide", "power", "min", "max", "exp", "log", "sin", "cos", "abs", "less", "at_most", "equal", "not", "when"];
const [ADD, MULTIPLY, DIVIDE, POWER, MIN, MAX, EXP, LOG, SIN, COS, ABS, LESS, AT_MOST, EQUAL, NOT, WHEN] = OPERATIONS.keys();

export class Formulas {
  constructor({ steps, outputs }, compartments, parameters) {
    const inputs = 1 + compartments + parameters;
    this.firstParameter = 1 + compartments;
    this.outputs = outputs;
    this.slots = new Float64Array(inputs + steps.length);
    this.results = new Float64Array(outputs.length);
    const code = [];
    steps.forEach(([operation, left, right], step) => {
      if (operation === "number") this.slots[inputs + step] = left;
      else code.push(OPERATIONS.indexOf(operation), left, right, inputs + step);
    });
    this.code = Int32Array.from(code);
  }

  /** The array that comes back is overwritten by the next call. */
  evaluate(time, state, values) {
    const { slots, code, outputs, results } = this;
    slots[0] = time;
    slots.set(state, 1);
    slots.set(values, this.firstParameter);
    for (let i = 0; i < code.length; i += 4) slots[code[i + 3]] = apply(code[i], slots[code[i + 1]], slots[code[i + 2]]);
    for (let i = 0; i < outputs.length; i++) results[i] = slots[outputs[i]];
    return results;
  }

  /** The derivative of each formula by one compartment, where they were last evaluated. */
  slopes(compartment) {
    const { slots, code } = this;
    const slopes = new Float64Array(slots.length);
    slopes[1 + compartment] = 1;
    for (let i = 0; i < code.length; i += 4) {
      const left = code[i + 1], right = code[i + 2], own = code[i + 3];
      if (slopes[left] === 0 && slopes[right] === 0) continue;
      slopes[own] = chainRule(code[i], slots[left], slots[right], slots[own], slopes[left], slopes[right]);
    }
    return this.outputs.map((slot) => slopes[slot]);
  }
}

function apply(operation, a, b) {
  switch (operation) {
    case ADD: return a + b;
    case MULTIPLY: return a * b;
    case DIVIDE: return a / b;
    case POWER: return a ** b;
    case MIN: return Math.min(a, b);
    case MAX: return Math.max(a, b);
    case EXP: return Math.exp(a);
    case LOG: return Math.log(a);
    case SIN: return Math.sin(a);
    case COS: return Math.cos(a);
    case ABS: return Math.abs(a);
    case LESS: return Number(a < b);
    case AT_MOST: return Number(a <= b);
    case EQUAL: return Number(a === b);
    case NOT: return 1 - a;
    // A piece that does not apply may have no value.
    case WHEN: return a ? b : 0;
  }
}

function chainRule(operation, a, b, result, da, db) {
  switch (operation) {
    case ADD: return da + db;
    case MULTIPLY: return da * b + a * db;
    case DIVIDE: return (da - result * db) / b;
    case POWER: return (da && da * b * a ** (b - 1)) + (db && db * result * Math.log(a));
    // At a tie, the slope is that on the side where the compartment grows.
    case MIN: return a === b ? Math.min(da, db) : a < b ? da : db;
    case MAX: return a === b ? Math.max(da, db) : a > b ? da : db;
    case EXP: return da * result;
    case LOG: return da / a;
    case SIN: return da * Math.cos(a);
    case COS: return -da * Math.sin(a);
    case ABS: return da * Math.sign(a);
    case WHEN: return a ? db : 0;
    default: return 0;
  }
}
