"use strict";
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const byId = (id) => document.getElementById(id);

  const levels = all(".level");
  function filterFindings() {
    const shown = new Set(levels.filter((box) => box.checked).map((box) => box.value));
    for (const finding of all(".finding")) finding.hidden = !shown.has(finding.dataset.severity);
    for (const topic of all(".topic")) topic.hidden = !topic.querySelector(".finding:not([hidden])");
  }
  for (const box of levels) box.addEventListener("change", filterFindings);
  filterFindings();

  const choices = () => all(".finding:not([hidden]) input");
  byId("all").addEventListener("click", () => {
    const on = choices().some((box) => !box.checked);
    for (const box of choices()) box.checked = on;
    byId("copied").textContent = on ? `${choices().length} selected.` : "";
  });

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
  byId("copy").addEventListener("click", async ({ target }) => {
    const chosen = choices().filter((box) => box.checked).map((box, i) => `${i + 1}. ${box.dataset.request}`);
    if (!chosen.length) {
      byId("copied").textContent = "Tick the findings to fix first.";
      return;
    }
    const request = ["Fix these faults in our agent skills.", ...chosen, "Change nothing else, then run: mdm validate"].join("\n\n");
    const copied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(request))
      .then(() => true, () => copyBySelection(request, target));
    byId("copied").textContent = copied ? `Copied ${chosen.length}. Paste it to your agent.` : "The browser refused to copy.";
  });

  const panels = all(".panel");
  const texts = panels.map((panel) => `${panel.firstElementChild.textContent} ${panel.querySelector(".description").textContent}`.toLowerCase());
  function search() {
    const words = byId("search").value.toLowerCase().split(/\s+/);
    panels.forEach((panel, i) => (panel.hidden = !words.every((word) => texts[i].includes(word))));
    byId("shown").textContent = `${panels.filter((panel) => !panel.hidden).length} of ${panels.length}`;
  }
  byId("search").addEventListener("input", search);
  search();

  const collator = new Intl.Collator(undefined, { numeric: true });
  byId("order").addEventListener("change", ({ target: { value: key } }) => {
    const sign = key === "name" || key === "changed" ? 1 : -1;
    byId("panels").replaceChildren(...panels.toSorted((a, b) => sign * collator.compare(a.dataset[key], b.dataset[key])));
  });

  function openPanel() {
    const panel = panels.find((one) => `#${one.id}` === location.hash);
    if (panel) {
      panel.hidden = false;
      panel.open = true;
      panel.scrollIntoView();
    }
  }
  addEventListener("hashchange", openPanel);
  openPanel();

  byId("theme").addEventListener("click", () => {
    const style = document.documentElement.style;
    const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = dark ? "light" : "dark";
  });
})();
