// The builder's library: show only what matches every word searched for.
import { all, one } from "./common.js";

const search = one("#cerca");
const entries = all("#biblioteca li");
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("’", "'").toLowerCase();

function filter() {
  const words = plain(search.value).split(/\s+/);
  for (const entry of entries) {
    entry.hidden = !words.every((word) => plain(entry.textContent).includes(word));
  }
  const found = entries.filter((entry) => !entry.hidden).length;
  one("#trovati").textContent = `Trovati: ${found}. Spuntati: ${all("#biblioteca :checked").length}.`;
}

search.addEventListener("input", filter);
search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
one("#biblioteca").addEventListener("change", filter);
filter();

// The address points at the list that was changed, which would leave a refusal out of sight.
addEventListener("load", () => one("#rifiuto")?.focus());

// A page that came back from a button holds changes that only this form has.
let unsaved = Boolean(one("[data-unsaved]"));
let submitting = false;
one(".builder .middle").addEventListener("input", () => (unsaved = true));
one(".builder").addEventListener("submit", () => (submitting = true));
addEventListener("beforeunload", (event) => {
  if (unsaved && !submitting) event.preventDefault();
  submitting = false;
});
