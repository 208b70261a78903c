// Long work in short slices, so that the page stays responsive.

// Long enough for a slow phone to finish a usual run before the next move of a drag abandons it.
const FIRST_SLICE_MILLISECONDS = 100;
const SLICE_MILLISECONDS = 15;

/** A generator yields this to let the page be painted now. */
export const PAINT = Symbol("paint");

/** Gives a function that runs a generator to its end, and abandons the one that it was given before. */
export function latestOnly() {
  let timer;
  return function run(work, slice = FIRST_SLICE_MILLISECONDS) {
    clearTimeout(timer);
    const pause = performance.now() + slice;
    for (let step = work.next(); !step.done; step = work.next()) {
      if (step.value !== PAINT && performance.now() < pause) continue;
      timer = setTimeout(run, 0, work, SLICE_MILLISECONDS);
      return;
    }
  };
}
