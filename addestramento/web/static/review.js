// The examiner's keys: move between fields, listen, settle.
import { all, isTyping, one } from "./common.js";
import { playAll } from "./replay.js";

const items = () => all(".item").filter((item) => item.checkVisibility?.() ?? item.offsetParent);
const current = () => document.activeElement.closest(".item");

function move(step) {
  const list = items();
  const next = list[Math.max(0, Math.min(list.length - 1, list.indexOf(current()) + step))];
  next?.focus();
  if (next) playAll(next);
}

function decide(outcome) {
  const form = current()?.querySelector("form");
  if (form) form.requestSubmit(one(`[value=${outcome}]`, form));
}

const KEYS = {
  j: () => move(1),
  k: () => move(-1),
  a: () => current() && playAll(current()),
  c: () => decide("corretto"),
  e: () => decide("errato"),
  f: () => one("#firma")?.focus(),
};

// The keys act only inside the list, so that they never surprise someone using a screen reader.
one("#revisione").addEventListener("keydown", (event) => {
  if (isTyping(event.target) || event.ctrlKey || event.metaKey || event.altKey) return;
  const action = KEYS[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
});

for (const form of all(".item:not(.sampled) form")) {
  const reason = form.elements.motivo;
  let wanted = null;
  form.addEventListener("submit", (event) => {
    if (!("overrules" in event.submitter.dataset) || reason.value.trim()) return;
    event.preventDefault();
    wanted = event.submitter;
    reason.placeholder = "Scrivi il motivo, poi Invio";
    reason.focus();
  });
  // Enter would otherwise press the first button, whichever verdict was meant.
  reason.addEventListener("keydown", (event) => {
    if (event.key === "Escape") form.closest(".item").focus();
    if (event.key !== "Enter") return;
    event.preventDefault();
    if (wanted) form.requestSubmit(wanted);
    else form.closest(".item").focus();
  });
}

document.addEventListener("click", ({ target }) => {
  const item = document.getElementById(target.closest("[data-card]")?.dataset.card);
  if (!item) return;
  item.closest("details")?.setAttribute("open", "");
  item.focus();
  playAll(item);
});

(one(".item.incerto") ?? one("#firma") ?? items()[0])?.focus();
