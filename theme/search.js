// The search box. Pagefind and its index are fetched only once someone types.
(() => {
  "use strict";

  const SECTIONS_PER_PAGE = 3;
  const form = document.querySelector("form.search");
  const input = form.querySelector("input");
  const panel = form.querySelector(".search-panel");
  const status = panel.querySelector("[role=status]");
  const list = panel.querySelector("ol");
  const home = new URL(".", new URL(form.dataset.home, location.href));
  let engine;

  async function loadEngine() {
    const pagefind = await import(new URL("search/pagefind.js", home));
    await pagefind.options({ baseUrl: home.pathname, excerptLength: 18 });
    return pagefind;
  }

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  // Only the marks of an excerpt become elements; whatever else it holds stays text.
  function excerpt(html) {
    const parts = [...new DOMParser().parseFromString(html, "text/html").body.childNodes];
    const nodes = parts.map((part) => (part.nodeName === "MARK" ? element("mark", {}, part.textContent) : part.textContent));
    return element("span", {}, ...nodes);
  }

  function entries(page) {
    return page.sub_results.slice(0, SECTIONS_PER_PAGE).map((section) => {
      const title = section.title === page.meta.title ? section.title : `${page.meta.title} › ${section.title}`;
      return element("li", {}, element("a", { href: section.url }, element("strong", {}, title), excerpt(section.excerpt)));
    });
  }

  function show(message, items) {
    panel.hidden = false;
    status.textContent = message;
    list.replaceChildren(...items);
  }

  async function search() {
    const query = input.value.trim();
    if (!query) {
      panel.hidden = true;
      return;
    }
    try {
      engine ??= loadEngine();
      const found = await (await engine).search(query);
      const pages = await Promise.all(found.results.map((result) => result.data()));
      // A slow answer must not replace that of a later query.
      if (query !== input.value.trim()) return;
      show(pages.length ? `${form.dataset.found} ${pages.length}` : form.dataset.none, pages.flatMap(entries));
    } catch {
      engine = undefined;
      show(form.dataset.failed, []);
    }
  }

  input.addEventListener("input", search);
  input.addEventListener("focus", search);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("a")?.focus();
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    input.value = "";
    input.focus();
    panel.hidden = true;
  });
  document.addEventListener("click", (event) => {
    if (event.target !== input) panel.hidden = true;
  });
  form.hidden = false;
})();
