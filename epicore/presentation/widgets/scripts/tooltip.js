// The values at the time that the pointer or the arrow keys have chosen.

export class Tooltip {
  constructor(element) {
    this.element = element;
  }

  hide() {
    this.element.replaceChildren();
  }

  /** It stands in the half of the chart that the pointer is not in. */
  show(title, rows, isOnLeft, isSpoken) {
    this.element.setAttribute("aria-live", isSpoken ? "polite" : "off");
    const lines = rows.map(({ colour, label, text }) => {
      const line = tooltipPart("div", "");
      line.style.borderColor = colour;
      line.append(tooltipPart("span", label), tooltipPart("b", text));
      return line;
    });
    this.element.replaceChildren(tooltipPart("b", title), ...lines);
    this.element.classList.toggle("left", isOnLeft);
  }
}

function tooltipPart(tag, textContent) {
  return Object.assign(document.createElement(tag), { textContent });
}
