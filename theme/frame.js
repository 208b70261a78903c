// The frame works without this script; it adds what only the live page can know.
(() => {
  "use strict";

  const SMALLEST_FORMULA = 0.72;

  function keepPlaceAcrossLanguages(link) {
    // A script on the page may rewrite the address at any time, and no event tells of that.
    const follow = () => {
      link.search = location.search;
      link.hash = location.hash;
    };
    for (const event of ["click", "pointerdown", "focus", "contextmenu"]) link.addEventListener(event, follow);
  }

  function focusOnlyWhatScrolls(boxes) {
    const observer = new ResizeObserver((entries) => {
      for (const { target } of entries) {
        const box = target.closest(".scroll");
        box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1;
      }
    });
    for (const box of boxes) {
      observer.observe(box);
      observer.observe(box.firstElementChild);
    }
  }

  // A formula that is a little too wide reads better smaller than scrolled.
  function shrinkToFit(formulas) {
    const fit = (box) => {
      const formula = box.firstElementChild;
      formula.style.fontSize = "";
      const scale = box.clientWidth / box.scrollWidth;
      if (scale < 1) formula.style.fontSize = `${Math.max(scale, SMALLEST_FORMULA)}em`;
    };
    const fitAll = () => formulas.forEach(fit);
    document.fonts.ready.then(fitAll);
    addEventListener("resize", fitAll);
    document.addEventListener("toggle", fitAll, true);
  }

  // A link to a row that is closed, such as a proof's, should show what the row holds.
  function openTarget() {
    const row = document.querySelector(".claim:target > details");
    if (row) row.open = true;
  }

  function markCurrentSection(links) {
    const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
    const mark = () => {
      const current = headings.findLastIndex((heading) => heading.getBoundingClientRect().top < innerHeight / 4);
      links.forEach((link, index) => link.classList.toggle("current", index === current));
    };
    addEventListener("scroll", mark, { passive: true });
    mark();
  }

  function closeWhenLeft(menu) {
    document.addEventListener("click", (event) => {
      if (!menu.contains(event.target)) menu.open = false;
    });
    menu.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      menu.open = false;
      menu.querySelector("summary").focus();
    });
  }

  document.querySelectorAll(".language-switch").forEach(keepPlaceAcrossLanguages);
  shrinkToFit(document.querySelectorAll(".formula"));
  focusOnlyWhatScrolls(document.querySelectorAll(".scroll[role=group]"));
  markCurrentSection([...document.querySelectorAll(".toc-side a")]);
  addEventListener("hashchange", openTarget);
  addEventListener("load", openTarget);
  closeWhenLeft(document.querySelector(".menu"));
})();
