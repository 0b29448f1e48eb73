// The list of blocks, clause by clause, and its filters.
const FILTERS = ["search", "part", "verdict", "use", "status", "state"];
const SIGNS = { ticked: "✓", queried: "?", changed: "Δ", unseen: "", gone: "×" };
let listed = blocks;

const plain = (words) => words.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "");

function searchText(block) {
  const { clause } = block;
  const worded = [...(block.givens ?? []), ...(block.rows ?? []).flatMap((row) => row.heads ?? row)];
  block.searchText ??= plain(
    [block.id, block.label, block.use, clause.number, clause.title, clause.reference, clause.id, ...clause.symbols]
      .concat(worded.flatMap((each) => [text(each.about), text(each.ref), each.value]))
      .join("\n"),
  );
  return `${block.searchText}\n${plain(review.notes.get(block.id)?.comment ?? "")}`;
}

// Every word must be found. A whole number goes with the word before it, so "strake 2" does not find strake 20.
function searchPatterns(query) {
  const terms = plain(query).match(/\S+(?:\s+\d+(?!\S))?/g) ?? [];
  const escaped = (term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, " ");
  return terms.map((term) => new RegExp(escaped(term) + (/\s/.test(term) ? "(?!\\d)" : "")));
}

// The test takes a block, and optionally one of its checks, whose verdict and utilisation then count.
function currentFilter() {
  const [search, part, verdict, use, status, state] = FILTERS.map((id) => byId(id).value);
  const patterns = searchPatterns(search);
  return (block, check = block, more = "") =>
    (!part || block.chapter.key === part) &&
    (!verdict || (check.verdict ?? "none") === verdict) &&
    (!use || (check.use !== undefined && useOf(check.use) >= Number(use))) &&
    (!status || Boolean(block.statuses?.includes(status))) &&
    (!state || stateOf(block.id) === state) &&
    patterns.every((pattern) => pattern.test(searchText(block) + plain(more)));
}

function buildList() {
  const link = (block, ...label) => {
    block.sign = html("span", { role: "img" });
    const outcome = block.verdict && html("b", { class: `word ${block.verdict}` }, { fail: "✗ ", incomplete: "! " }[block.verdict], block.use);
    block.link = html("a", { href: address({ block: block.id }), tabindex: -1 }, block.sign, html("span", {}, label), outcome);
    return block.link;
  };
  for (const chapter of data.chapters) {
    for (const clause of chapter.clauses) {
      const title = [html("span", { class: "quiet" }, clause.number), " ", clause.title];
      const alone = clause.blocks.length === 1 && !clause.blocks[0].label;
      const links = clause.blocks.map((block) => link(block, alone ? title : block.label || block.id));
      clause.node = html("div", { class: !alone && "several" }, !alone && html("h3", {}, title), links);
    }
    chapter.node = html("section", {}, html("h2", {}, chapter.title), chapter.clauses.map((clause) => clause.node));
    byId("list").append(chapter.node);
  }
}

function refreshList() {
  const passes = currentFilter();
  listed = blocks.filter((block) => passes(block));
  const shown = new Set(listed.flatMap((block) => [block, block.clause, block.chapter]));
  const counts = { ticked: 0, queried: 0, changed: 0, unseen: 0 };
  for (const block of blocks) {
    const state = stateOf(block.id);
    counts[state] += 1;
    block.link.hidden = !shown.has(block);
    if (block.link.dataset.state === state) continue;
    block.link.dataset.state = state;
    filled(block.sign, { class: `sign ${state}`, "aria-label": tell(state), title: tell(state) }, []).textContent = SIGNS[state];
  }
  for (const each of data.chapters.flatMap((chapter) => [chapter, ...chapter.clauses])) each.node.hidden = !shown.has(each);
  byId("listed").textContent = tell("listed", { count: listed.length, total: blocks.length });
  const open = ["queried", "changed"].filter((state) => counts[state]).map((state) => tell(`progress_${state}`, { count: counts[state] }));
  const progress = [tell("progress", { ticked: counts.ticked, total: blocks.length }), ...open].join(" · ");
  if (byId("progress").textContent !== progress) byId("progress").textContent = progress;
  for (const share of byId("shares").children) share.style.width = `${(100 * counts[share.className]) / blocks.length}%`;
}

// The list is one stop of the Tab key; the arrow keys move within it.
function markInList(current) {
  for (const link of byId("list").querySelectorAll('[tabindex="0"], [aria-current]')) {
    link.tabIndex = -1;
    link.removeAttribute("aria-current");
  }
  current?.link.setAttribute("aria-current", "page");
  const stop = listed.includes(current) ? current : listed[0];
  if (stop) stop.link.tabIndex = 0;
}

function moveInList(event) {
  const at = listed.findIndex((block) => block.link === event.target);
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: listed.length - 1 }[event.key];
  if (to === undefined || event.altKey) return;
  event.preventDefault();
  if (!listed[to]) return;
  event.target.tabIndex = -1;
  listed[to].link.tabIndex = 0;
  listed[to].link.focus();
}
