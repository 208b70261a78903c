// The little linear algebra that the explorer needs. A matrix is an array of rows.

const SQUARINGS = 45;

/** Factors the matrix in place, and gives a function that solves it for any right side. */
export function solver(rows) {
  const size = rows.length;
  const order = rows.map((_, i) => i);
  for (let k = 0; k < size; k++) {
    let pivot = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
    [rows[k], rows[pivot], order[k], order[pivot]] = [rows[pivot], rows[k], order[pivot], order[k]];
    for (let i = k + 1; i < size; i++) {
      const factor = (rows[i][k] /= rows[k][k]);
      if (factor !== 0) for (let j = k + 1; j < size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return (side) => {
    const x = order.map((i) => side[i]);
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) x[i] -= rows[i][j] * x[j];
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) x[i] -= rows[i][j] * x[j];
      x[i] /= rows[i][i];
    }
    return x;
  };
}

/** The change over one step of the linearly implicit Euler method, as a function of the derivative. */
export function implicitEuler(jacobian, length) {
  return solver(jacobian.map((row, i) => row.map((slope, j) => (i === j) / length - slope)));
}

/** By Gelfand's formula. Unlike power iteration, it copes with the opposite eigenvalues of host and vector. */
export function spectralRadius(matrix) {
  let logarithm = 0;
  for (let k = 0; k <= SQUARINGS; k++) {
    const norm = largestSize(matrix.map(largestSize));
    if (norm === 0) return 0;
    logarithm += Math.log(norm) / 2 ** k;
    matrix = square(matrix.map((row) => row.map((entry) => entry / norm)));
  }
  return Math.exp(logarithm);
}

/** Above 0 where some eigenvalue has a positive real part, and below 0 where all are negative. */
export function instability(jacobian) {
  // Cayley's transform takes the left half-plane into the unit circle.
  const shift = 4 * jacobian.length * (largestSize(jacobian.map(largestSize)) || 1);
  const solve = implicitEuler(jacobian, 1 / shift);
  return spectralRadius(jacobian.map((_, j) => solve(jacobian.map((row, i) => row[j] + shift * (i === j))))) - 1;
}

export function largestSize(numbers) {
  return numbers.reduce((largest, number) => Math.max(largest, Math.abs(number)), 0);
}

export function dot(left, right) {
  return left.reduce((sum, entry, i) => sum + entry * right[i], 0);
}

function square(matrix) {
  const columns = matrix.map((_, j) => matrix.map((row) => row[j]));
  return matrix.map((row) => columns.map((column) => dot(row, column)));
}
