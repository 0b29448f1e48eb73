// The review file, which is also what the browser stores. calcdoc/report/review/file.py reads the same format.
const NOTE_KEYS = ["block", "mark", "fingerprint", "comment", "by", "revision"];

class Refusal extends Error {
  constructor(key, fields = {}) {
    super(key);
    this.key = key;
    this.fields = fields;
  }
}

function writeReview({ checker, notes }) {
  const { format, kind } = data.file;
  const head = Object.entries({ format, kind, job: data.job, checker });
  const lines = [...notes.keys()].sort().map((id) => "\n " + JSON.stringify(notes.get(id), NOTE_KEYS));
  const fields = head.map(([key, value]) => `"${key}": ${JSON.stringify(value)},\n`).join("");
  return "{\n" + fields + `"blocks": [${lines.join(",")}\n]\n}\n`;
}

function readReview(source) {
  let content;
  try {
    content = JSON.parse(source);
  } catch {
    throw source.includes(data.file.kind) ? new Refusal("damaged", { field: tell("cut_short") }) : new Refusal("not_a_review");
  }
  if (content?.kind !== data.file.kind) throw new Refusal("not_a_review");
  if (Number.isInteger(content.format) && content.format > data.file.format) {
    throw new Refusal("newer", { format: content.format, ours: data.file.format });
  }
  const need = (holds, field) => {
    if (!holds) throw new Refusal("damaged", { field });
  };
  const needKeys = (found, at, texts, others = []) => {
    for (const key of texts) need(typeof found?.[key] === "string", at + key);
    for (const key of Object.keys(found)) need(texts.includes(key) || others.includes(key), at + key);
  };
  need(content.format === data.file.format, "format");
  needKeys(content, "", ["kind", "checker"], ["format", "job", "blocks"]);
  needKeys(content.job, "job.", ["number", "title"]);
  need(Array.isArray(content.blocks), "blocks");
  const notes = new Map();
  content.blocks.forEach((note, number) => {
    const at = `blocks[${number}].`;
    needKeys(note, at, NOTE_KEYS);
    need(["ticked", "queried", "none"].includes(note.mark), at + "mark");
    need(/^[0-9a-f]{12}$/.test(note.fingerprint), at + "fingerprint");
    need(!notes.has(note.block), at + "block");
    notes.set(note.block, note);
  });
  return { job: content.job, checker: content.checker, notes };
}
