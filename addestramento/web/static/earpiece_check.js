// The earpiece check: three digits are spoken, and picked out from others.
import { all, one } from "./common.js";
import { playUrl } from "./replay.js";

const NUMBERS = ["4 6 1", "9 2 5", "7 3 8", "5 8 2", "1 9 4", "3 7 6"];
const choices = one("#cifre-sentite");
const drawn = (items) => items.splice(Math.floor(Math.random() * items.length), 1)[0];
let spoken;

one("#prova-cuffia").addEventListener("click", () => {
  const left = [...NUMBERS];
  const offered = all("[data-digits]").map((button) => (button.textContent = drawn(left)));
  spoken = drawn(offered);
  one("#cuffia-buona").hidden = one("#cuffia-guasta").hidden = true;
  choices.hidden = false;
  playUrl(`/voce/frase?${new URLSearchParams({ testo: spoken.replaceAll(" ", ", ") })}`);
});

choices.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  const right = target.textContent === spoken;
  one("#cuffia-buona").hidden = !right;
  one("#cuffia-guasta").hidden = right;
  choices.hidden = true;
  one(right ? "#prova" : "#prova-cuffia").focus();
});
