// Hides the rows of the page's claim tables that do not fit the chosen paper and verdict.
import { fill } from "./fill.js";
import { readQuery, writeQuery } from "./query.js";

function startClaimFilter(root) {
  const selects = [...root.querySelectorAll("select")];
  const [paper, verdict] = selects;
  const blocks = [...document.querySelectorAll("div.claims")];
  const rows = blocks.flatMap((block) => [...block.querySelectorAll("tbody tr")]);

  const fits = (row) =>
    (!paper.value || row.querySelector(".paper")?.dataset.paper === paper.value) &&
    (!verdict.value || row.querySelector(".verdict")?.classList.contains(verdict.value));

  function filter() {
    for (const row of rows) row.hidden = !fits(row);
    for (const block of blocks) block.hidden = !block.querySelector("tbody tr:not([hidden])");
    const shown = rows.filter((row) => !row.hidden).length;
    const sentence = shown ? root.dataset.count : root.dataset.none;
    root.querySelector("[role=status]").textContent = fill(sentence, { shown, total: rows.length });
  }

  function filterAndRemember() {
    filter();
    const chosen = selects.filter((select) => select.value).map((select) => [select.name, select.value]);
    writeQuery((key) => selects.some((select) => select.name === key), chosen);
  }

  for (const select of selects) {
    const asked = readQuery().get(select.name);
    if ([...select.options].some((option) => option.value === asked)) select.value = asked;
  }
  root.addEventListener("change", filterAndRemember);
  root.querySelector("button").addEventListener("click", () => {
    for (const select of selects) select.value = "";
    filterAndRemember();
  });
  filter();
  root.hidden = false;
}

startClaimFilter(document.querySelector(".claim-filter"));
