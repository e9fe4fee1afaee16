// Prints the anchors that GitHub gives generated headings, for src/test/resources/conformance/anchors.json.
// Run it where commonmark@0.31.2 and github-slugger@2.0.0 are installed, with NODE_PATH=node_modules.
const { Parser } = require("commonmark");

const PIECES = ["Cone", "cone", "6", "1.2", "`obj.__init__()`", "`a<b>`", "Q&A", "&mdash;", "It&#39;s", "_snake_case word_",
  "**bold**", "![logo](x.png)", "<https://e.com/x>", "[wiki](https://e.com/a_(b))", "<kbd>K</kbd>", "—", "-", "--", "/", "C++",
  "C#", "🔥", "⚠️", "Crème", "ÄÖ", "焼成", "Обжиг", "भट्ठी", "½", "x²", "a_b", "__init__", "\\*", "(x)", "$5", "→", "İz", "a:b", "“q”", "Ⅳ"];

let state = 20261219;
const next = (bound) => (state = (state * 48271) % 2147483647) % bound;

function textOf(node) {
  let text = "";
  for (let child = node.firstChild; child; child = child.next) {
    text += child.type === "image" || child.type === "html_inline" ? "" : child.literal ?? textOf(child);
  }
  return text;
}

import(require.resolve("github-slugger")).then(({ default: Slugger }) => {
  const slugger = new Slugger();
  const rows = Array.from({ length: 400 }, () => {
    const title = Array.from({ length: 1 + next(3) }, () => PIECES[next(PIECES.length)]).join(" ");
    return JSON.stringify({ title, anchor: slugger.slug(textOf(new Parser().parse("## " + title).firstChild)) });
  });
  console.log(`{"cases": [\n${rows.join(",\n")}\n]}`);
});
