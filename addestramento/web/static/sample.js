// Tells the server which fields the examiner has listened to, and holds back a blind answer until then.
import { all, one, post, say } from "./common.js";

const notes = one("#ascolti");
const saving = new Map();

document.addEventListener("played", ({ target }) => {
  const item = target.closest("[data-field]");
  const isCandidate = /\/detto\/|\/allievo$/.test(target.dataset.audio);
  // A field's other hearings are listed with it, but the verdict is about one of them.
  const isAnotherHearing = target.matches(".hearings :not([data-whole])");
  if (!notes || !item || !isCandidate || isAnotherHearing || saving.has(item)) return;
  const { call, field } = item.dataset;
  const query = new URLSearchParams({ chiamata: call, campo: field, esaminatore: notes.dataset.examiner });
  const saved = post(`${notes.dataset.url}?${query}`, {}).then(
    () => (item.dataset.listened = ""),
    (error) => say(one("#senza-audio"), error.message),
  );
  saving.set(item, saved.finally(() => saving.delete(item)));
});

for (const form of all("[data-field] form")) {
  const item = form.closest("[data-field]");
  form.addEventListener("submit", (event) => {
    if (event.defaultPrevented) return;
    if (saving.has(item)) {
      // Leaving the page now would lose the note that is on its way.
      event.preventDefault();
      const button = event.submitter;
      saving.get(item).then(() => form.requestSubmit(button));
    } else if (item.matches(".sampled:not([data-listened])")) {
      event.preventDefault();
      say(one("[role=status]", form), "Prima ascoltalo fino in fondo.");
    }
  });
}

one(".sampled")?.focus();
