// The chart's scales and axes, as uPlot's options.

const FONT = '13px "Site Text", system-ui, sans-serif';
const [MUTED, RULE] = ["#526070", "#d9e0e8"];
const MOST_DECADES = 10;

export function axisOptions(timeLabel, numbers) {
  const common = { font: FONT, stroke: MUTED, values: (_, ticks) => ticks.map((tick) => numbers.short(tick)) };
  return [
    {
      ...common,
      ...{ label: timeLabel, labelFont: FONT, labelSize: 16, size: 24, gap: 3, space: 60 },
      grid: { show: false },
      ticks: { stroke: RULE, width: 1, size: 4 },
    },
    { ...common, gap: 6, size: labelWidth, ticks: { show: false }, grid: { stroke: RULE, width: 1, dash: [4, 4] } },
  ];
}

/**
 * Where values go on the vertical axis. uPlot's own ticks give out for very small numbers, so every
 * value is drawn as its share of the height, and the ticks are chosen here.
 */
export function verticalScale(curves, isLog) {
  let [least, leastPositive, most] = [0, Infinity, 0];
  for (const curve of curves) {
    for (const value of curve) {
      if (!Number.isFinite(value)) continue;
      least = Math.min(least, value);
      most = Math.max(most, value);
      if (value > 0) leastPositive = Math.min(leastPositive, value);
    }
  }
  if (isLog && most > 0) return logScale(leastPositive, most);
  // A dip below zero that is too small to see is the solver's noise.
  return linearScale(least < -1e-3 * most ? least : 0, most || (least ? 0 : 1));
}

function linearScale(least, most) {
  const rough = (most - least) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= rough);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step - 1e-6)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step),
    share: (value) => (Number.isFinite(value) ? (value / step - first) / (last - first) : null),
  };
}

function logScale(least, most) {
  const top = Math.ceil(Math.log10(most));
  const decades = Math.min(MOST_DECADES, Math.max(1, top - Math.floor(Math.log10(least))));
  const step = decades > 5 ? 2 : 1;
  const steps = Math.ceil(decades / step);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, i) => 10 ** (top - (steps - i) * step)),
    share: (value) => (value > 0 && value < Infinity ? 1 + (Math.log10(value) - top) / (steps * step) : null),
  };
}

function labelWidth(plot, labels) {
  return 14 + 6.5 * Math.max(3, ...(labels ?? []).map((label) => label.length));
}
