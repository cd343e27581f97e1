// File inputs: `data-limit` refuses a large file before it is sent, `data-drop` takes a dropped one.
import { all } from "./common.js";

const size = (bytes) => (bytes < 1e6 ? `${bytes / 1e3} kB` : `${bytes / 1e6} MB`);

function accept(input) {
  all("[data-too-large], [data-outdated-by-upload]").forEach((element) => element.remove());
  const [file] = input.files;
  const limit = Number(input.dataset.limit);
  if (file?.size > limit) {
    const note = Object.assign(document.createElement("p"), { className: "note bad", role: "alert" });
    note.dataset.tooLarge = "";
    note.textContent = `«${file.name}» è troppo grande: il limite è ${size(limit)}.`;
    input.form.before(note);
    input.value = "";
  } else if (file && "drop" in input.dataset) {
    input.form.requestSubmit();
  }
}

for (const input of all("input[data-limit]")) input.addEventListener("change", () => accept(input));

for (const input of all("input[data-drop]")) {
  // Anywhere on the page: a near miss would otherwise open the PDF in place of it.
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    if (!event.dataTransfer.files.length) return;
    input.files = event.dataTransfer.files;
    accept(input);
  });
}
