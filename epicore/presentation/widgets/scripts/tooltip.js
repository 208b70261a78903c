// The values under the pointer.

export class Tooltip {
  constructor(parent) {
    this.element = parent.appendChild(document.createElement("div"));
    this.element.className = "tooltip";
    this.hide();
  }

  hide() {
    this.element.hidden = true;
  }

  /** It stands in the half of the chart that the pointer is not in. */
  show(title, rows, isOnLeft) {
    const lines = rows.map(({ colour, label, text }) => {
      const line = tooltipPart("div", "");
      line.style.borderColor = colour;
      line.append(tooltipPart("span", label), tooltipPart("b", text));
      return line;
    });
    this.element.replaceChildren(tooltipPart("b", title), ...lines);
    this.element.classList.toggle("left", isOnLeft);
    this.element.hidden = false;
  }
}

function tooltipPart(tag, textContent) {
  return Object.assign(document.createElement(tag), { textContent });
}
