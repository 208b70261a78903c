// Where along a slider R0 crosses 1.

const PROBES = 8;
const HALVINGS = 30;

/** A generator that returns the first crossing, or null. `r0At` gives NaN where R0 is not defined. */
export function* findThreshold(r0At, stops) {
  // R0 is often undefined at an end, such as a recovery rate of zero, so the stops beside them are probed too.
  const last = stops.length - 1;
  const inner = Array.from({ length: PROBES + 1 }, (_, i) => 1 + Math.round((i * (last - 2)) / PROBES));
  let before = null;
  for (const position of [0, ...inner, last]) {
    const probe = { value: stops[position], excess: r0At(stops[position]) - 1 };
    yield;
    if (Number.isNaN(probe.excess)) continue;
    if (before && before.excess > 0 !== probe.excess > 0) return yield* bisect(r0At, before, probe);
    before = probe;
  }
  return null;
}

function* bisect(r0At, low, high) {
  for (let i = 0; i < HALVINGS; i++) {
    const value = (low.value + high.value) / 2;
    const middle = { value, excess: r0At(value) - 1 };
    if (middle.excess > 0 === low.excess > 0) low = middle;
    else high = middle;
    yield;
  }
  // R0 may jump over 1 without ever being 1.
  return Math.abs(low.excess) < 1e-4 ? low.value : null;
}
