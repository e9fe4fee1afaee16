"use strict";
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const byId = (id) => document.getElementById(id);

  const boxes = all("#findings input");
  function filterFindings() {
    const shown = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
    for (const finding of all(".finding")) finding.hidden = !shown.has(finding.dataset.severity);
  }
  for (const box of boxes) box.addEventListener("change", filterFindings);
  filterFindings();

  // A page opened from a file or over plain HTTP may be denied the clipboard API.
  function copyBySelection(text, button) {
    const area = document.createElement("textarea");
    area.value = text;
    button.after(area);
    area.select();
    const copied = document.execCommand("copy");
    area.remove();
    button.focus();
    return copied;
  }
  byId("findings").addEventListener("click", async ({ target }) => {
    const request = target.dataset.request;
    if (!request) return;
    const copied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(request))
      .then(() => true, () => copyBySelection(request, target));
    byId("copied").textContent = copied ? "Copied. Paste it to your agent." : "The browser refused to copy.";
  });

  const rows = all("#skills tbody tr").map((element) => {
    const cells = [...element.cells].map((cell) => cell.textContent);
    return { element, cells, text: `${cells[0]} ${cells[1]} ${cells.at(-1)}`.toLowerCase() };
  });
  function search() {
    const words = byId("search").value.toLowerCase().split(/\s+/);
    for (const row of rows) row.element.hidden = !words.every((word) => row.text.includes(word));
    byId("shown").textContent = `${rows.filter((row) => !row.element.hidden).length} of ${rows.length}`;
  }
  byId("search").addEventListener("input", search);
  search();

  const headers = all("#skills th");
  const collator = new Intl.Collator(undefined, { numeric: true });
  headers.forEach((header, column) => header.firstChild.addEventListener("click", () => {
    const order = header.getAttribute("aria-sort");
    const descending = order ? order === "ascending" : header.classList.contains("number");
    for (const other of headers) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", descending ? "descending" : "ascending");
    rows.sort((a, b) => collator.compare(a.cells[column], b.cells[column]) * (descending ? -1 : 1));
    document.querySelector("#skills tbody").replaceChildren(...rows.map((row) => row.element));
  }));

  byId("theme").addEventListener("click", () => {
    const style = document.documentElement.style;
    const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = dark ? "light" : "dark";
  });
})();
