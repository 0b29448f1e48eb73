// The review itself: a note for each block that was marked or commented on, and where the notes are kept.
const STORAGE_KEY = "calcdoc review " + JSON.stringify([data.job.number, data.job.title]);
let review = { checker: "", notes: new Map() };
let mayStore = true;
let onlyInMemory = false;

function stateOf(id) {
  const note = review.notes.get(id);
  const block = blockById.get(id);
  if (!block) return "gone";
  if (note && note.fingerprint !== block.fingerprint) return "changed";
  return !note || note.mark === "none" ? "unseen" : note.mark;
}

function putNote(note) {
  if (note.mark === "none" && !note.comment) review.notes.delete(note.block);
  else review.notes.set(note.block, note);
  keep();
}

function freshNote(block, mark, comment) {
  return { block: block.id, mark, fingerprint: block.fingerprint, comment, by: review.checker, revision: data.revision };
}

function toggleMark(block, mark) {
  putNote(freshNote(block, stateOf(block.id) === mark ? "none" : mark, review.notes.get(block.id)?.comment ?? ""));
}

// The old fingerprint stays, so that writing on a changed block never brings its tick back.
function setComment(block, comment) {
  putNote({ ...(review.notes.get(block.id) ?? freshNote(block, "none", "")), comment });
}

function setChecker(name) {
  review.checker = name;
  keep();
}

// A file's mark replaces ours, unless only ours is of the block as it stands, or ours is an open query.
function merge(loaded) {
  const notes = new Map(review.notes);
  let queriesKept = 0;
  for (const [id, found] of loaded.notes) {
    const theirs = { ...found, by: found.by || loaded.checker };
    const ours = notes.get(id) ?? theirs;
    const stands = (note) => note.mark !== "none" && note.fingerprint === blockById.get(id)?.fingerprint;
    const keepsQuery = stands(ours) && ours.mark === "queried" && theirs.mark !== "queried";
    const keepsOurs = keepsQuery || theirs.mark === "none" || (stands(ours) && !stands(theirs));
    queriesKept += keepsQuery;
    notes.set(id, { ...(keepsOurs ? ours : theirs), comment: joined(ours.comment, theirs.comment) });
  }
  review = { checker: review.checker || loaded.checker, notes };
  keep();
  return queriesKept;
}

function joined(first, second) {
  return first.includes(second) ? first : second.includes(first) ? second : `${first}\n${second}`;
}

function warnOfStorage(key) {
  byId("storage").hidden = !key;
  byId("storage").textContent = key && tell(key);
}

function keep() {
  onlyInMemory = true;
  if (mayStore) {
    try {
      localStorage.setItem(STORAGE_KEY, writeReview(review));
      onlyInMemory = false;
    } catch {
      // Storage is switched off or full; the warning below says so.
    }
    warnOfStorage(onlyInMemory ? "no_storage" : "");
  }
  document.dispatchEvent(new Event("review"));
}

function recall() {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    try {
      if (stored) review = readReview(stored);
    } catch (refusal) {
      mayStore = false;
      if (refusal.key === "newer") return warnOfStorage("stored_newer");
      localStorage.setItem(`${STORAGE_KEY} damaged`, stored);
      mayStore = true;
      warnOfStorage("stored_damaged");
    }
  } catch {
    warnOfStorage("no_storage");
  }
}

function saveFile() {
  const stem = ["review", data.job.number, data.revision].filter(Boolean).join("-");
  const name = stem.replace(/[^\p{L}\p{N}-]+/gu, "_") + ".json";
  const href = URL.createObjectURL(new Blob([writeReview(review)], { type: "application/json" }));
  html("a", { href, download: name }).click();
  onlyInMemory = false;
  showMessage(tell("saved", { name }));
}

// Offers to take back whatever `change` does to the review, until the next edit.
function withUndo(change) {
  const before = { checker: review.checker, notes: new Map(review.notes) };
  const undo = () => {
    review = before;
    keep();
    showMessage(tell("undone"));
  };
  showMessage(change(), ["undo", undo]);
  const button = byId("message").querySelector("button");
  document.addEventListener("review", () => button.remove(), { once: true });
}

async function loadFile(file) {
  const { name } = file;
  let loaded;
  try {
    if (file.size > data.file.limit) throw new Refusal("too_large");
    loaded = readReview(await file.text());
  } catch (refusal) {
    return showMessage(`${tell(refusal.key ?? "not_a_review", { name, ...refusal.fields })} ${tell("untouched")}`);
  }
  const accept = () =>
    withUndo(() => {
      const count = merge(loaded);
      return tell("loaded", { name, count: loaded.notes.size }) + (count ? " " + tell("queries_kept", { count }) : "");
    });
  if (loaded.job.number === data.job.number && loaded.job.title === data.job.title) return accept();
  const job = `${loaded.job.number} ${loaded.job.title}`.trim();
  showMessage(`${tell("other_job", { name, job })} ${tell("untouched")}`, ["load_anyway", accept]);
}
