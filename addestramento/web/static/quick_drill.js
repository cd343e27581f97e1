// A round of quick drills: ask, listen, show the verdict. A missed card comes back at the round's end.
import { all, one, post, say } from "./common.js";
import { Microphone } from "./microphone.js";
import { playUrl, stopPlaying } from "./replay.js";
import { TalkControl } from "./talk.js";

// As in a call: people start to speak as they press, and let go on their last syllable.
const PRE_ROLL_BLOCKS = 6;
const TAIL_MS = 250;
const AFTER_RIGHT_MS = 1200;
const LABELS = { idle: "Comincia", listening: "Ascolta", ready: "Premi e parla", talking: "Parla", judging: "Attendi", answered: "Avanti", closed: "Finito" };

const round = one("#ripasso");
const button = one("#parla");
const questions = JSON.parse(round.dataset.questions);
let context, microphone, question, take, advancing;
let state = "idle";
let recent = [];
let asked = 0;
let right = 0;

const query = (more = {}) => new URLSearchParams({ scheda: question.scheda, seme: question.seme, ...more });
const playQuestion = () => playUrl(`/ripasso/domanda?${query()}`);

function show(next) {
  state = round.dataset.state = next;
  one("#parla-testo").textContent = LABELS[next];
  button.setAttribute("aria-disabled", ["listening", "judging", "closed"].includes(next));
  one("#comandi").hidden = ["idle", "closed"].includes(next);
  one("#senti").hidden = Boolean(question?.testo) && next !== "answered";
  one("#non-so").hidden = one("#salta").hidden = next === "answered";
}

async function begin() {
  show("judging");
  context = new AudioContext({ latencyHint: "playback" });
  microphone = new Microphone(context);
  microphone.onBlock = hear;
  microphone.onLoss = () => take && (take.lost = true);
  microphone.onProblem = (problem) => say(one("#guasto"), problem?.replace("«Riprova il microfono»", "di nuovo il pulsante"));
  await microphone.open();
  askNext();
}

function askNext() {
  clearTimeout(advancing);
  stopPlaying();
  one("#risposta").hidden = true;
  question = questions[asked++];
  if (!question) return finish();
  one("#conto").textContent = `Scheda ${asked} di ${questions.length}`;
  one("#istruzione").textContent = question.istruzione;
  say(one("#domanda"), question.testo);
  if (question.testo) show("ready");
  else listenThenAnswer();
}

async function listenThenAnswer() {
  const mine = question;
  show("listening");
  await playQuestion();
  // What was heard in the earpiece must not be taken for the answer.
  recent = [];
  if (question === mine && state === "listening") show("ready");
}

function finish() {
  microphone.close();
  one("#conto").textContent = "Giro finito";
  one("#istruzione").textContent = `${right} ${right === 1 ? "risposta giusta" : "risposte giuste"} su ${questions.length}.`;
  say(one("#domanda"), "");
  show("closed");
  one("#fine").hidden = false;
  one("#fine a").focus();
}

function hear(samples) {
  if (!take?.blocks) return (recent = [...recent.slice(1 - PRE_ROLL_BLOCKS), samples]);
  if ((take.samples + samples.length) / context.sampleRate > round.dataset.maxSeconds) {
    take.lost = true;
    return release();
  }
  take.blocks.push(samples);
  take.samples += samples.length;
  round.dataset.seconds = take.samples / context.sampleRate;
}

async function press() {
  if (state === "idle") return begin();
  if (state === "answered") return askNext();
  if (state !== "ready") return;
  const mine = (take = { samples: 0 });
  show("talking");
  const works = (await microphone.ready()) || (await microphone.open());
  if (take !== mine) return;
  if (!works) return (take = null), show("ready");
  Object.assign(take, { blocks: [], lost: false });
  recent.splice(0).forEach(hear);
}

function release() {
  if (state !== "talking") return;
  show("judging");
  setTimeout(() => {
    const { blocks, lost } = take ?? {};
    take = null;
    round.dataset.seconds = 0;
    if (!blocks?.length) return show("ready");
    submit(`/ripasso/voce?${query({ frequenza: context.sampleRate, incompleta: lost })}`, new Blob(blocks));
  }, TAIL_MS);
}

async function submit(url, body) {
  show("judging");
  say(one("#guasto"), "");
  try {
    showVerdict(await (await post(url, body)).json());
  } catch (error) {
    say(one("#guasto"), error.message);
    show("ready");
  }
  button.focus();
}

function showVerdict({ esito, sentito, risposta, perche }) {
  const unsure = esito === "incerto";
  all("[data-outcome]").forEach((stamp) => (stamp.hidden = stamp.dataset.outcome !== esito));
  one("#risposta .facts").hidden = unsure;
  one("#giusta").textContent = risposta;
  say(one("#detta"), sentito);
  one("#detta").previousElementSibling.hidden = !sentito;
  say(one("#perche"), unsure ? "Non conta come errore: dillo di nuovo." : perche);
  one("#risposta").hidden = false;
  if (unsure) return show("ready");
  show("answered");
  if (esito === "corretto") {
    right++;
    advancing = setTimeout(askNext, AFTER_RIGHT_MS);
    return;
  }
  if (!question.again) questions.push({ ...question, again: true });
  playQuestion();
}

const canAnswer = () => ["ready", "listening"].includes(state);
const type = (text) => canAnswer() && submit(`/ripasso/testo?${query()}`, { testo: text });

one("#non-so").addEventListener("click", () => type(""));
one("#senti").addEventListener("click", () => {
  if (state === "ready") listenThenAnswer();
  else if (state === "answered") playQuestion();
  button.focus();
});
one("#salta").addEventListener("click", () => {
  if (!canAnswer()) return;
  post(`/ripasso/salta?${query()}`, {}).catch((error) => say(one("#guasto"), error.message));
  button.focus();
  askNext();
});
one("#tastiera").addEventListener("submit", (event) => {
  event.preventDefault();
  if (type(event.target.elements.testo.value)) event.target.reset();
});

const control = new TalkControl(button);
control.onStart = press;
control.onStop = release;
control.isTalking = () => state === "talking";
button.focus();
