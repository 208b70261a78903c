// The curves, drawn by uPlot.
import { axisOptions, verticalScale } from "./axes.js";
import { fill } from "./fill.js";
import { Tooltip } from "./tooltip.js";

const LINE_WIDTH = 2.25;

export class Chart {
  /** `timeText` names a time in words. */
  constructor(element, { curves, say }, numbers, timeText) {
    Object.assign(this, { element, curves, say, numbers, timeText });
    this.unchanged = { label: say.unchanged, colour: "#9aa4b0", dashes: [] };
    new ResizeObserver(() => this.plot?.setSize(this.size)).observe(element);
    document.fonts.ready.then(() => this.plot?.redraw(false, true));
  }

  get size() {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  /** `reference` is the run before the reader's changes, if there are any. */
  draw(run, reference, { shown, isLog, days }) {
    const lines = this.curves
      .map((curve) => ({ style: curve, values: run.curves[curve.index] }))
      .filter(({ style }) => shown.includes(style.key));
    const labels = lines.map(({ style }) => style.label).join(", ");
    const description = fill(labels ? this.say.chart : this.say.no_curves, { curves: labels, end: this.timeText(days) });
    this.element.setAttribute("aria-label", description);

    const isCompared = Boolean(reference) && shown.includes(this.curves[0].key);
    if (isCompared) lines.unshift({ style: this.unchanged, values: reference.curves[0] });
    const times = isCompared && reference.times.length > run.times.length ? reference.times : run.times;
    const scale = verticalScale(lines.map(({ values }) => values), isLog);
    Object.assign(this, { lines, times, scale, days, peak: shown.includes(this.curves[0].key) && run.peak });

    this.element.dataset.note = isCompared ? this.say.unchanged : "";
    const layout = `${isCompared} ${shown}`;
    if (layout !== this.layout) this.create();
    this.layout = layout;
    // uPlot needs two points, even for a run that could not start.
    const xs = times.length > 1 ? times : [0, days];
    this.plot.setData([xs, ...lines.map(({ values }) => xs.map((_, i) => scale.share(values[i])))]);
    this.plot.redraw(false, true);
  }

  create() {
    this.plot?.destroy();
    const [timeAxis, valueAxis] = axisOptions(this.say.axis, this.numbers);
    const options = {
      ...this.size,
      padding: [10, 18, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false, setScale: false } },
      scales: { x: { time: false, range: () => [0, this.days] }, y: { range: () => [-0.008, 1.008] } },
      axes: [
        timeAxis,
        {
          ...valueAxis,
          splits: () => this.scale.ticks.map(this.scale.share),
          values: () => valueAxis.values(null, this.scale.ticks),
        },
      ],
      series: [{}, ...this.lines.map(({ style }) => seriesOptions(style))],
      hooks: { setCursor: [(plot) => this.point(plot.cursor.idx)], draw: [(plot) => this.markPeak(plot)] },
    };
    this.plot = new uPlot(options, [[0, this.days], ...this.lines.map(() => [null, null])], this.element);
    this.tooltip = new Tooltip(this.plot.over);
  }

  point(index) {
    const rows = this.lines
      .filter(({ values }) => Number.isFinite(values[index]))
      .map(({ style, values }) => ({ ...style, text: this.numbers.text(values[index]) }));
    const time = this.times[index];
    if (rows.length) this.tooltip.show(`${this.say.axis}: ${this.numbers.text(time, 3)}`, rows, time >= this.days / 2);
    else this.tooltip?.hide();
  }

  markPeak(plot) {
    const share = this.peak ? this.scale.share(this.peak.value) : null;
    if (share === null) return;
    const { ctx } = plot;
    ctx.save();
    ctx.fillStyle = this.curves[0].colour;
    ctx.beginPath();
    ctx.arc(plot.valToPos(this.peak.day, "x", true), plot.valToPos(share, "y", true), 4 * devicePixelRatio, 0, 2 * Math.PI);
    ctx.fill();
    ctx.restore();
  }
}

function seriesOptions({ colour, dashes }) {
  const dash = dashes.map((length) => length * LINE_WIDTH * devicePixelRatio);
  return { stroke: colour, width: LINE_WIDTH, dash, pxAlign: 0, points: { show: false } };
}
