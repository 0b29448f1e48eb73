// Going from place to place, the keys, and the start.
const currentRoute = () => new URLSearchParams(location.hash.slice(1));
const articles = () => [...main.querySelectorAll("article")];
const stops = () => [...main.querySelectorAll("a, button")];
const onPage = (...names) => names.includes(currentRoute().get("page"));

function draw() {
  main.replaceChildren();
  filled(main, {}, viewOf(currentRoute()));
  articles().forEach(refreshArticle);
}

function arrive() {
  const route = currentRoute();
  const block = blockById.get(route.get("block"));
  draw();
  markInList(block);
  block?.link.scrollIntoView({ block: "nearest" });
  const page = address({ page: route.has("block") ? "" : (route.get("page") ?? "verdict") });
  for (const link of byId("pages").children) link.ariaCurrent = link.getAttribute("href") === page ? "page" : null;

  const keyed = (key) => [...main.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key);
  const at = route.get("at");
  const target = at ? (keyed(at) ?? keyed(at.split("[")[0])) : null;
  target?.classList.add("target");
  const start = target ?? articles().find((each) => each.dataset.block === route.get("from"));
  if (start) start.tabIndex = -1;
  main.scrollTop = history.state?.scroll ?? 0;
  if (!history.state) start?.scrollIntoView({ block: target ? "center" : "start" });
  const left = stops()[history.state?.stop];
  left?.closest("details")?.setAttribute("open", "");
  left?.scrollIntoView({ block: "nearest" }); // a long table scrolls on its own
  (left ?? start ?? main).focus({ preventScroll: true });
}

// The place that is left is noted in the history, so that Back returns to the very number that was followed.
function go(hash, from) {
  history.replaceState({ scroll: main.scrollTop, stop: stops().indexOf(from) }, "");
  if (hash === location.hash) history.replaceState(null, "");
  else history.pushState(null, "", hash);
  arrive();
}

function currentBlock() {
  return blockById.get(document.activeElement.closest("article")?.dataset.block ?? currentRoute().get("block"));
}

function goToNeighbour(direction, wanted = () => true) {
  const position = currentBlock()?.position ?? -1;
  const beyond = listed.filter((block) => (block.position - position) * direction > 0 && wanted(block));
  const block = beyond.at(direction > 0 ? 0 : -1);
  if (block) go(address({ block: block.id }));
  return block;
}

function writeComment(block) {
  articles().find((each) => each.dataset.block === block.id).querySelector("textarea").focus();
}

const isOpen = (block) => ["unseen", "changed"].includes(stateOf(block.id));
const KEYS = {
  j: () => goToNeighbour(1),
  k: () => goToNeighbour(-1),
  n: () => goToNeighbour(1, isOpen) ?? (listed.some(isOpen) && go(address({ block: listed.find(isOpen).id }))),
  t: (block) => block && toggleMark(block, "ticked"),
  q: (block) => {
    if (block) toggleMark(block, "queried");
    if (block && stateOf(block.id) === "queried") writeComment(block);
  },
  c: (block) => block && writeComment(block),
  "/": () => byId("search").select(),
  "?": () => go(address({ page: "help" })),
};

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (event.target.matches("input, textarea, select")) {
    if (event.key === "Escape") {
      event.preventDefault();
      (event.target.closest(".review")?.querySelector("button") ?? main).focus();
    } else if (event.key === "Enter" && event.target === byId("search") && listed.length) {
      go(address({ block: listed[0].id }));
    }
  } else if (Object.hasOwn(KEYS, event.key)) {
    event.preventDefault();
    if (!event.repeat || "jk".includes(event.key)) KEYS[event.key](currentBlock());
  }
});

document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(link.getAttribute("href"), link);
});

function refresh(...pagesToRedraw) {
  refreshList();
  markInList(blockById.get(currentRoute().get("block")));
  if (byId("checker").value !== review.checker) byId("checker").value = review.checker;
  if (onPage(...pagesToRedraw)) draw();
  else articles().forEach(refreshArticle);
}

document.addEventListener("review", () => refresh("checks", "comments"));
byId("filters").addEventListener("input", () => refresh("checks", "blocks"));
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("clear").addEventListener("click", () => {
  byId("filters").reset();
  refresh("checks", "blocks");
});
byId("list").addEventListener("keydown", moveInList);
byId("skip").addEventListener("click", () => main.focus());
byId("checker").addEventListener("input", (event) => setChecker(event.target.value));
byId("save").addEventListener("click", saveFile);
byId("load").addEventListener("click", () => byId("chosen").click());
byId("chosen").addEventListener("change", async ({ target }) => {
  if (target.files.length) await loadFile(target.files[0]);
  target.value = "";
});
addEventListener("popstate", arrive);
// Two revisions may be open side by side; neither may write over what the other has just noted.
addEventListener("storage", (event) => {
  if (event.key !== STORAGE_KEY || onlyInMemory) return;
  recall();
  document.dispatchEvent(new Event("review"));
});
addEventListener("beforeunload", (event) => onlyInMemory && event.preventDefault());

history.scrollRestoration = "manual";
recall();
buildList();
refresh();
arrive();
