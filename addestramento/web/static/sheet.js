// A form that is filled in as on paper: in a call, and in the editor.
import { all, one } from "./common.js";

const valueOf = (control) => (control.type === "checkbox" ? (control.checked ? "sì" : "") : control.value);

const spareRow = (sheet, more) => one(`.row[hidden][data-list-of="${more.dataset.more}"]`, sheet);

const offerSpareRows = (sheet) => all("[data-more]", sheet).forEach((more) => (more.hidden = !spareRow(sheet, more)));

function ticked(sheet) {
  const rows = all("[data-number]", sheet).filter((row) => {
    const box = one(".tick", row);
    return box ? box.checked : all("[name]", row).some(valueOf);
  });
  return rows.map((row) => row.dataset.number).join(", ");
}

const noteOf = (letter) => one(`[data-note="${letter.dataset.opens}"]`, letter.closest(".row"));

// A note that is closed no longer applies, so nothing stays written in it unseen.
function toggleNote(letter) {
  const note = noteOf(letter);
  note.hidden = !letter.checked;
  if (letter.checked) return one("[name]", note)?.focus();
  for (const control of all("[name]:not([readonly])", note).filter(valueOf)) {
    Object.assign(control, control.type === "checkbox" ? { checked: false } : { value: "" });
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// The paper's table always has a line left, and nobody has time for a button during a dictation.
function keepALineFree(row) {
  const next = row.nextElementSibling;
  if (row.matches("tbody") && next) next.hidden = false;
}

export function refresh(sheet) {
  for (const letter of all("[data-opens]", sheet)) {
    letter.checked = all("[name]", noteOf(letter)).some((control) => valueOf(control) || control.readOnly);
    noteOf(letter).hidden = !letter.checked;
  }
  all("[data-list]", sheet).forEach((list) => (list.textContent = ticked(sheet)));
  for (const row of all(".row[hidden]", sheet)) row.hidden = !all("[name]", row).some(valueOf);
  offerSpareRows(sheet);
}

export function entries(sheet) {
  const filled = all("[name]:not(.tick)", sheet).filter(valueOf);
  const found = Object.fromEntries(filled.map((control) => [control.name, valueOf(control)]));
  return ticked(sheet) ? { ...found, prescrizioni: ticked(sheet) } : found;
}

export function restore(sheet, written) {
  const numbers = (written.prescrizioni ?? "").split(", ");
  for (const control of all("[name]", sheet)) {
    if (control.matches(".tick")) control.checked = numbers.includes(control.closest(".row").dataset.number);
    else if (control.type === "checkbox") control.checked = control.name in written;
    else control.value = written[control.name] ?? "";
  }
  refresh(sheet);
}

export function makeFillable(sheet) {
  sheet.addEventListener("input", ({ target }) => {
    if (target.dataset.opens) return toggleNote(target);
    // A blank that the form prints twice is written once.
    for (const twin of all("[name]", sheet)) {
      if (twin !== target && twin.name === target.name) [twin.value, twin.checked] = [target.value, target.checked];
    }
    const row = target.closest(".row");
    if (row) keepALineFree(row);
    offerSpareRows(sheet);
    const box = row?.querySelector(".number input");
    if (box && box !== target && valueOf(target)) box.checked = true;
    all("[data-list]", sheet).forEach((list) => (list.textContent = ticked(sheet)));
  });
  sheet.addEventListener("click", ({ target }) => {
    if (!target.matches("[data-more]")) return;
    const row = spareRow(sheet, target);
    row.hidden = false;
    offerSpareRows(sheet);
    one("[name]", row).focus();
  });
  refresh(sheet);
}
