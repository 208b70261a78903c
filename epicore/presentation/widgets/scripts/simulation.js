// A run of the model: the curves, the outcome's peak, and what went wrong if anything did.
import { Integrator, TOLERANCE } from "./integrator.js";

const SMOOTH_POINTS = 200;
const MOST_DAILY_POINTS = 20_000;

/** A generator, so that its caller can pause it. The first curve is the outcome; the compartments follow. */
export function* simulate(model, { initial, stages }, days) {
  // An outbreak may come and go within one unit of time, if that is a year.
  const wanted = Math.max(SMOOTH_POINTS, model.unitDays > 1 ? Math.min(model.unitDays * days, MOST_DAILY_POINTS) : 0);
  // A power of two, so that whole days fall exactly on points.
  const perDay = 2 ** Math.max(0, Math.ceil(Math.log2(wanted / days)));
  const times = [];
  const curves = Array.from({ length: 1 + model.size }, () => []);
  const stopped = (kind, time, compartment) => ({ times, curves, peak: null, problem: { kind, time, compartment } });

  const unusable = initial.findIndex((amount) => !(amount >= 0 && amount < Infinity));
  if (unusable >= 0) return stopped("bad_start", 0, unusable);

  const integrator = new Integrator(model, initial);
  const { state, floor } = integrator;
  const largest = initial.slice();
  const ahead = [...stages];
  for (let point = 0; point <= days * perDay; point++) {
    const time = point / perDay;
    while (ahead[0]?.day <= time) {
      if (!(yield* integrator.advanceTo(ahead[0].day))) return stopped("unsolved", integrator.time);
      integrator.restart(ahead.shift().values, ahead[0]?.day ?? Infinity);
    }
    if (!(yield* integrator.advanceTo(time))) return stopped("unsolved", integrator.time);
    const negative = state.findIndex((amount, i) => amount < -100 * (floor + TOLERANCE * largest[i]));
    if (negative >= 0) return stopped("negative", time, negative);

    times.push(time);
    curves[0].push(model.outcome.evaluate(time, state, integrator.values)[0]);
    state.forEach((amount, i) => {
      curves[1 + i].push(amount);
      largest[i] = Math.max(largest[i], amount);
    });
  }
  return { times, curves, peak: peakOf(curves[0], perDay, model.unitDays > 1 ? 1 : perDay), problem: null };
}

/** Among every `stride`th point. */
function peakOf(curve, perDay, stride) {
  let peak = null;
  for (let point = 0; point < curve.length; point += stride) {
    const value = curve[point];
    if (Number.isFinite(value) && !(value <= peak?.value)) peak = { day: point / perDay, value };
  }
  return peak;
}
