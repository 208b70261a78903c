// A slider with a number field beside it. The field also takes values beyond the slider's ends.
import { isAllowed } from "./choices.js";
import { fill } from "./fill.js";
import { nearestStop } from "./stops.js";

export class Slider {
  constructor(element, { range, stops, numbers, say, onValue }) {
    Object.assign(this, { element, range, stops, numbers, say });
    [this.track, this.field] = element.querySelectorAll("input");
    this.hint = element.querySelector(".hint");
    this.mark = element.querySelector(".mark");
    this.track.max = stops.length - 1;
    // A phone's decimal keypad has no minus sign.
    if (range.least === null) this.field.inputMode = "text";
    this.track.addEventListener("input", () => onValue(stops[this.track.value]));
    this.field.addEventListener("change", () => {
      const value = numbers.parse(this.field.value);
      if (isAllowed(value, range)) onValue(value);
      else this.refuse();
    });
  }

  get isRefusing() {
    return this.field.hasAttribute("aria-invalid");
  }

  show(value, isChanged) {
    if (this.isRefusing) this.hint.textContent = "";
    this.field.removeAttribute("aria-invalid");
    this.field.value = this.numbers.editable(value);
    this.track.value = nearestStop(this.stops, value);
    this.track.setAttribute("aria-valuetext", this.field.value);
    this.element.classList.toggle("changed", isChanged);
  }

  /** Marks the value at which R0 is 1, or none for null. */
  showThreshold(value) {
    this.mark.hidden = value === null;
    if (value !== null) this.mark.style.setProperty("--share", nearestStop(this.stops, value) / this.track.max);
    if (this.isRefusing) return;
    this.hint.textContent = value === null ? "" : fill(this.say.threshold, { value: this.numbers.text(value) });
  }

  refuse() {
    const { least, most } = this.range;
    const key = least === null ? "needs_number" : most === null ? "needs_at_least" : "needs_between";
    const bounds = { least: this.numbers.text(least ?? 0), most: this.numbers.text(most ?? 0) };
    this.hint.textContent = fill(this.say[key], bounds);
    this.field.setAttribute("aria-invalid", "true");
  }
}
