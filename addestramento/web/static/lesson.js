// A lesson's model call: played phrase by phrase, with its words and its place on the form lit.
import { all, one, post, say } from "./common.js";
import { playUrl, prefetch, stopPlaying } from "./replay.js";

// A neural voice takes about as long to make a phrase as to say it.
const PHRASES_AHEAD = 3;

const model = one("#modello");
const button = one("#suona");
const phrases = all("[data-phrase]");
const urlOf = (index) => `/voce/modello?${new URLSearchParams({ lezione: model.dataset.lesson, frase: index })}`;
let run = null;

function light(phrase) {
  all(".lit").forEach((element) => element.classList.remove("lit"));
  if (!phrase) return;
  const { part, field } = phrase.dataset;
  const rows = all("#modulo [data-row]").filter((row) => row.dataset.row === part);
  const blanks = rows.flatMap((row) => all("[data-field]", row)).filter((blank) => blank.dataset.field === field);
  [phrase, ...rows, ...blanks].forEach((element) => element.classList.add("lit"));
  const script = one(".script");
  if (script.scrollHeight > script.clientHeight) script.scrollTop = phrase.offsetTop - script.clientHeight / 2;
  else phrase.scrollIntoView({ block: "nearest" });
}

function stop() {
  run = null;
  light(null);
  button.textContent = "Ascolta la chiamata";
}

async function playFrom(first) {
  const mine = (run = {});
  button.textContent = "Ferma";
  for (let index = first; index < phrases.length; index++) {
    const last = Math.min(index + PHRASES_AHEAD, phrases.length - 1);
    for (let next = index; next <= last; next++) prefetch(urlOf(next));
    const ended = await playUrl(urlOf(index), () => light(phrases[index]));
    if (run !== mine) return;
    if (!ended) return stop();
  }
  stop();
  await listened();
}

async function listened() {
  const next = one("#con-il-testo button");
  if (button.matches(".primary")) next.classList.add("primary");
  button.classList.remove("primary");
  await post(location.pathname, new URLSearchParams({ passo: "ascolta" })).catch((error) => say(one("#senza-audio"), error.message));
  next.focus();
}

button.addEventListener("click", () => {
  if (!run) return playFrom(0);
  stop();
  stopPlaying();
});

one(".script").addEventListener("click", ({ target }) => {
  const turn = target.closest("li");
  if (turn) playFrom(phrases.indexOf(target.closest("[data-phrase]") ?? one("[data-phrase]", turn)));
});
