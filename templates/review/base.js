// The page's data, its wording, and elements. Text only ever enters the page as text nodes.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const main = document.querySelector("main");

const blocks = [];
for (const chapter of data.chapters) {
  for (const clause of chapter.clauses) {
    for (const block of clause.blocks) blocks.push(Object.assign(block, { chapter, clause, position: blocks.length }));
  }
}
const blockById = new Map(blocks.map((block) => [block.id, block]));

function wording(group, key, fields = {}) {
  return (data.words[group][key] ?? key).replace(/\{(\w+)\}/g, (whole, name) => fields[name] ?? whole);
}
const tell = (key, fields) => wording("review", key, fields);
const say = (key, fields) => wording("sheet", key, fields);
const text = (number) => data.texts[number ?? 0];

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value || value === 0) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}
const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const address = (fields) => "#" + new URLSearchParams(fields).toString().replaceAll("%2F", "/");

function showMessage(sentence, ...actions) {
  const message = byId("message");
  const button = ([key, act]) => {
    const click = () => {
      message.hidden = true;
      main.focus();
      act?.();
    };
    return html("button", { click }, tell(key));
  };
  message.hidden = false;
  message.replaceChildren(html("span", {}, sentence), ...[...actions, ["dismiss"]].map(button));
}
