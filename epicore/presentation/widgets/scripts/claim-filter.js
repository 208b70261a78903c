// Hides the findings and the rows of the page's lists that do not fit the chosen paper and verdict.
import { fill } from "./fill.js";
import { readQuery, writeQuery } from "./query.js";

function startClaimFilter(root) {
  const selects = [...root.querySelectorAll("select")];
  const [paper, verdict] = selects;
  const blocks = [...document.querySelectorAll("div.claims")];
  // The entries of a matrix go with the row that holds them.
  const items = (block) => [...block.querySelectorAll("[data-verdict]:not([data-verdict] *)")];
  const all = blocks.flatMap(items);

  const fits = (item) =>
    (!paper.value || item.dataset.paper === paper.value) &&
    (!verdict.value || item.dataset.verdict.split(" ").includes(verdict.value));

  function filter() {
    for (const item of all) item.hidden = !fits(item);
    for (const block of blocks) block.hidden = !items(block).some(fits);
    const counts = ["findings", "results"].flatMap((kind) => {
      const listed = all.filter((item) => item.matches(".finding") === (kind === "findings"));
      return listed.length ? fill(root.dataset[kind], { shown: listed.filter(fits).length, total: listed.length }) : [];
    });
    root.querySelector("[role=status]").textContent = all.some(fits) ? counts.join(" ") : root.dataset.none;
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
