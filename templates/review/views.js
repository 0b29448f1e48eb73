// What the main pane shows: one block, many, or one of the other pages.
const AT_ONCE = 300; // blocks worked on one page before the reader asks for more

const badge = (state) => html("span", { class: `badge ${state}` }, `${SIGNS[state]} ${tell(state)}`.trim());

function whoAndWhen(note) {
  const name = note.by || review.checker;
  return [note.revision && tell("in_revision", note), name && tell("by", { name })].filter(Boolean).join(" ");
}
const formerly = (note) => `${tell("was_" + note.mark)} ${whoAndWhen(note)}`.trim();

function reviewBar(block) {
  const button = (mark, key) =>
    html("button", { class: mark, "aria-keyshortcuts": key[0], click: () => toggleMark(block, mark) }, tell(key), html("kbd", { "aria-hidden": "true" }, key[0]));
  const input = (event) => setComment(block, event.target.value);
  return html(
    "div",
    { class: "review" },
    html("p", { class: "where quiet" }, html("b", {}, block.id), block.clause.reference && ` · ${block.clause.reference}`),
    button("ticked", "tick"),
    button("queried", "query"),
    html("textarea", { rows: 1, "aria-label": tell("comment"), placeholder: tell("comment"), input }),
    html("p", { class: "stale" }),
    html("p", { class: "printed text" }),
  );
}

function refreshArticle(article) {
  const id = article.dataset.block;
  const [state, note] = [stateOf(id), review.notes.get(id)];
  const [comment, box] = [note?.comment ?? "", article.querySelector("textarea")];
  for (const button of article.querySelectorAll(".review button")) button.setAttribute("aria-pressed", button.className === state);
  if (box.value !== comment) box.value = comment;
  article.querySelector(".stale").textContent = state === "changed" ? tell("changed_means", { was: formerly(note) }) : "";
  article.querySelector(".printed").replaceChildren(badge(state), ` ${comment}`);
  article.querySelector(".filtered").hidden = listed.includes(blockById.get(id));
}

function blockArticle(block, heading) {
  const { clause } = block;
  const title = [html("span", { class: "quiet" }, clause.number), ` ${clause.title}`, block.label && `: ${block.label}`];
  return html(
    "article",
    { "data-block": block.id },
    html(heading, {}, title),
    html("p", { class: "filtered" }, tell("filtered_out")),
    reviewBar(block),
    clause.note && html("p", { class: "text" }, clause.note),
    working(block),
  );
}

function blockView(id) {
  const block = blockById.get(id);
  if (!block) return [html("h1", {}, tell("no_such_block", { block: id }))];
  const step = (key, direction) => html("button", { click: () => goToNeighbour(direction) }, tell(key));
  const all = block.clause.blocks.length > 1 && html("a", { href: address({ page: "blocks", clause: block.clause.number }) }, tell("all_of_clause"));
  return [blockArticle(block, "h1"), html("footer", {}, step("previous", -1), all, step("next", 1))];
}

function blocksView(route) {
  const chosen = listed.filter((block) => !route.has("clause") || block.clause.number === route.get("clause"));
  const limit = Number(route.get("count")) || AT_ONCE;
  const rest = Math.min(chosen.length - limit, AT_ONCE);
  const more = rest > 0 && address({ ...Object.fromEntries(route), count: limit + rest, from: chosen[limit].id });
  return [
    html("h1", {}, tell("page_blocks")),
    html("p", { class: "quiet" }, chosen.length ? tell("listed", { count: Math.min(chosen.length, limit), total: blocks.length }) : tell("none_listed")),
    chosen.slice(0, limit).map((block) => blockArticle(block, "h2")),
    more && html("footer", {}, html("a", { href: more }, tell("more", { count: rest }))),
  ];
}

function commentsView() {
  const place = (note) => blockById.get(note.block)?.position ?? blocks.length;
  const notes = [...review.notes.values()].sort((first, second) => place(first) - place(second));
  const headingOf = (note) => {
    const state = stateOf(note.block);
    if (state === "queried" || state === "changed") return state;
    return note.comment || note.mark === "queried" ? (state === "gone" ? state : "comments") : "";
  };
  const remove = (note) => () => {
    withUndo(() => {
      putNote({ ...note, mark: "none", comment: "" });
      return tell("removed", note);
    });
    main.focus();
  };
  const row = (note) => {
    const [state, block] = [stateOf(note.block), blockById.get(note.block)];
    const stale = state === "changed" || state === "gone";
    return html(
      "tr",
      {},
      html("td", {}, block ? [html("a", { href: address({ block: block.id }) }, block.id), html("small", {}, block.clause.title)] : note.block),
      html("td", { class: "text" }, note.comment),
      html("td", {}, state !== "unseen" && badge(state), html("small", {}, stale ? formerly(note) : whoAndWhen(note)), !block && html("button", { click: remove(note) }, tell("remove"))),
    );
  };
  const sections = ["queried", "changed", "comments", "gone"].flatMap((key) => {
    // Among changed blocks, those with something written on them come first.
    const rows = notes.filter((note) => headingOf(note) === key).sort((first, second) => !first.comment - !second.comment);
    const table = html("table", { class: "comments", id: `comments-${key}` }, html("tbody", {}, rows.map(row)));
    return rows.length ? [html("h2", {}, `${tell("heading_" + key)}: ${rows.length}`), table] : [];
  });
  return [html("h1", {}, tell("comments")), html("p", { class: "quiet" }, tell("disclaimer")), sections.length ? sections : html("p", {}, tell("no_comments"))];
}

function fixedView(name) {
  const page = (byId(`page-${name}`) ?? byId("page-verdict")).content.cloneNode(true);
  for (const slot of page.querySelectorAll("[data-table]")) slot.append(grid(data.tables[slot.dataset.table]));
  if (name === "checks") {
    const [passes, rows] = [currentFilter(), [...page.querySelectorAll("[data-block]")]];
    for (const row of rows) {
      row.hidden = !passes(blockById.get(row.dataset.block), row.dataset, `\n${row.cells[0].textContent}`);
      row.lastElementChild.append(badge(stateOf(row.dataset.block)));
    }
    const count = rows.filter((row) => !row.hidden).length;
    page.getElementById("checks-listed").textContent = tell("checks_listed", { count, total: rows.length });
  }
  return [page];
}

function viewOf(route) {
  if (route.has("block")) return blockView(route.get("block"));
  const name = route.get("page");
  return name === "blocks" ? blocksView(route) : name === "comments" ? commentsView() : fixedView(name);
}
