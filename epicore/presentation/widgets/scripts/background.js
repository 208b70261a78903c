// Long work in short slices, so that the page stays responsive.

const SLICE_MILLISECONDS = 20;

/** Gives a function that runs a generator to its end, and abandons the one that it was given before. */
export function latestOnly() {
  let timer;
  return function run(work) {
    clearTimeout(timer);
    const pause = performance.now() + SLICE_MILLISECONDS;
    while (!work.next().done) {
      if (performance.now() < pause) continue;
      timer = setTimeout(run, 0, work);
      return;
    }
  };
}
