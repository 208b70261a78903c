// The values at which a slider stops: round numbers, and those of the scenarios, so it can go back to one.

const STOPS = 100;

export function sliderStops({ low, high, isLog }, presets) {
  const round = isLog ? logStops(low, high) : linearStops(low, high);
  const stops = [low, ...round.filter((value) => low < value && value < high), high, ...presets];
  return [...new Set(stops)].sort((a, b) => a - b);
}

export function nearestStop(stops, value) {
  const above = stops.findIndex((stop) => stop >= value);
  if (above < 0) return stops.length - 1;
  return above > 0 && value - stops[above - 1] < stops[above] - value ? above - 1 : above;
}

function linearStops(low, high) {
  const widest = (high - low) / STOPS;
  const power = 10 ** Math.floor(Math.log10(widest) + 1e-9);
  const step = power * [5, 2, 1].find((factor) => factor * power <= widest * (1 + 1e-6));
  const first = Math.ceil(low / step);
  return Array.from({ length: (high - low) / step + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

function logStops(low, high) {
  const count = 1.5 * STOPS;
  return Array.from({ length: count }, (_, i) => Number((low * (high / low) ** (i / count)).toPrecision(2)));
}
