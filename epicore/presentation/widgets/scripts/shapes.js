// Small parts of an SVG drawing.

export function shape(parent, tag, attributes, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

/** A line with a gap wherever y is not a number. Of the points within one pixel, only the extremes are kept. */
export function pathData(xs, ys) {
  const commands = [];
  for (let i = 0; i < ys.length; ) {
    if (Number.isNaN(ys[i])) {
      i++;
      continue;
    }
    const first = i;
    let [lowest, highest] = [i, i];
    for (; Math.floor(xs[i]) === Math.floor(xs[first]) && i < ys.length && !Number.isNaN(ys[i]); i++) {
      if (ys[i] < ys[lowest]) lowest = i;
      if (ys[i] > ys[highest]) highest = i;
    }
    for (const kept of new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), i - 1])) {
      const command = kept && !Number.isNaN(ys[kept - 1]) ? "L" : "M";
      commands.push(`${command}${xs[kept].toFixed(2)} ${ys[kept].toFixed(2)}`);
    }
  }
  return commands.join("");
}
