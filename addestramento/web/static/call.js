// A call: whose turn it is, the audio both ways, and the line coming back after a drop.
import { one, preferences, say } from "./common.js";
import { Earpiece } from "./earpiece.js";
import { Microphone } from "./microphone.js";
import { entries, makeFillable, restore } from "./sheet.js";
import { TalkControl } from "./talk.js";

// People start to speak as they press, and let go on their last syllable. A block is 50 ms.
const PRE_ROLL_BLOCKS = 10;
const TAIL_BLOCKS = 5;
const SAVE_AFTER_MS = 400;
const RETRY_MS = [500, 1000, 2000, 4000];
const TYPING_STATES = ["listening", "ready", "talking"];

const desk = one("#chiamata");
const sheet = one("#modulo[data-fillable]");
const button = one("#parla");
const handsFree = one("#mani-libere");
const SIGNS = {
  idle: ["Linea libera", desk.dataset.opening],
  connecting: ["Collegamento…", "Attendi"],
  waiting: ["In attesa", "Attendi"],
  listening: [`Parla ${desk.dataset.other}`, "Premi per fermarlo"],
  parting: [`Parla ${desk.dataset.other}`, "Ascolta"],
  ready: ["Tocca a te", "Premi e parla"],
  talking: ["Stai parlando", "Passo"],
  judging: ["Un momento…", "Attendi"],
  offline: ["Linea caduta", "Attendi"],
  stopped: ["Chiamata sospesa", "Riprendi"],
  closed: ["Chiamata conclusa", "Vedi l'esito"],
};

let context, microphone, earpiece, socket, saving;
let state = "idle";
let retries = 0;
let replies = 0;
let recent = [];
let take = null;
let interrupted = false;
let inbox = Promise.resolve();

function show(next, hint) {
  state = desk.dataset.state = next;
  [one("#turno").textContent, one("#parla-testo").textContent] = SIGNS[next];
  button.setAttribute("aria-disabled", !["idle", "listening", "ready", "talking", "stopped"].includes(next));
  one("#tastiera button")?.toggleAttribute("disabled", !TYPING_STATES.includes(next));
  if (hint !== undefined) one("#aiuto").textContent = hint;
  if (next !== "talking") one("#durata").textContent = "";
}

function send(message) {
  if (socket?.readyState !== WebSocket.OPEN) return;
  socket.send(message instanceof Int16Array ? message : JSON.stringify(message));
}

function sendWritten() {
  clearTimeout(saving);
  if (sheet) send({ type: "written", entries: entries(sheet) });
}

function prepareAudio() {
  // Larger buffers ride out a busy computer; nothing here needs a short delay.
  context = new AudioContext({ latencyHint: "playback" });
  earpiece = new Earpiece(context);
  microphone = new Microphone(context);
  microphone.onBlock = hear;
  microphone.onLoss = () => take && (take.lost = true);
  microphone.onProblem = (problem) => {
    say(one("#guasto-testo"), problem);
    one("#guasto").hidden = !problem;
    if (problem && take) endTurn();
    if (!problem && state === "ready" && handsFree.checked) startTurn();
  };
}

async function pickUp() {
  show("connecting", "Se il browser lo chiede, consenti il microfono.");
  if (!context) prepareAudio();
  context.resume();
  const works = (await microphone.ready()) || (await microphone.open());
  // An exam's clock and dictation must not start with no way to answer.
  if (works || one("#tastiera")) connect();
  else show("idle", "");
}

function connect() {
  const line = (socket = new WebSocket(location.origin.replace("http", "ws") + desk.dataset.line));
  line.binaryType = "arraybuffer";
  line.onmessage = ({ data }) => {
    if (typeof data !== "string") return earpiece.play(data);
    const message = JSON.parse(data);
    retries = 0;
    // Not in its turn with the other messages: the reply's audio does not wait for them.
    if (message.type === "speaking") earpiece.beginReply();
    if (["done", "moved", "stopped"].includes(message.type)) line.onclose = null;
    inbox = inbox.then(() => line === socket && MESSAGES[message.type](message, line));
  };
  line.onopen = sendWritten;
  line.onclose = dropped;
}

function dropped() {
  socket = take = null;
  earpiece.stop();
  show("offline", "Riprovo da solo. I turni conclusi sono salvati.");
  setTimeout(async () => {
    const reply = await fetch(location.href, { redirect: "manual" }).catch(() => null);
    // Signed out, or the call is over: the page itself says what comes next.
    if (reply && !reply.ok && reply.status < 500) location.reload();
    else connect();
  }, RETRY_MS[Math.min(retries++, RETRY_MS.length - 1)]);
}

const MESSAGES = {
  waiting: ({ text }) => show("waiting", text),
  speaking({ last }) {
    take = null;
    interrupted = false;
    desk.dataset.reply = ++replies;
    show(last ? "parting" : "listening", desk.dataset.listen);
  },
  async turn({ hint, number }, line) {
    await earpiece.finished();
    if (line !== socket) return;
    desk.dataset.turn = number;
    // The trainee did not wait for this offer, and has the turn already.
    if (interrupted) return;
    // Nothing heard while the other end spoke may reach the judge.
    recent = [];
    show("ready", hint);
    if (handsFree.checked || control.isHeld) startTurn();
  },
  enough: () => take && endTurn(),
  heard({ text, outcome }) {
    if (!outcome && !text) return;
    const item = one("#turno-detto").content.firstElementChild.cloneNode(true);
    one("q", item).textContent = text || "…";
    if (outcome) item.prepend(one(`#esito-${outcome}`).content.cloneNode(true));
    one("#detti").prepend(item);
    one("#sentito").hidden = false;
  },
  async done({ url }) {
    await earpiece.finished();
    show("closed", "");
    location.assign(url);
  },
  moved: ({ url }) => location.assign(url),
  stopped({ text }) {
    take = null;
    earpiece.stop();
    show("stopped", text);
  },
};

function interrupt() {
  interrupted = true;
  recent = [];
  send({ type: "interrupt", heard_s: earpiece.interrupt() });
  show("ready", "Chiedi di attendere o di ripetere: riprenderà da dove si è fermato.");
}

async function startTurn() {
  if (state === "idle" || state === "stopped") return pickUp();
  if (state === "listening") interrupt();
  if (state !== "ready") return;
  const mine = (take = { samples: 0, lost: false, tail: null, open: false });
  show("talking");
  const works = await microphone.ready();
  if (take !== mine) return;
  if (!works) return (take = null), show("ready");
  Object.assign(take, { open: true, lost: false });
  send({ type: "start", rate: context.sampleRate, hands_free: handsFree.checked });
  recent.splice(0).forEach(hear);
}

function hear(samples) {
  if (!take?.open) {
    recent = [...recent.slice(1 - PRE_ROLL_BLOCKS), samples];
    return;
  }
  send(samples);
  take.samples += samples.length;
  const seconds = Math.floor(take.samples / context.sampleRate);
  desk.dataset.seconds = take.samples / context.sampleRate;
  if (state === "talking") one("#durata").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  if (take.tail !== null && --take.tail <= 0) endTurn();
}

function release() {
  if (state !== "talking") return;
  const mine = take;
  take.tail = TAIL_BLOCKS;
  show("judging");
  // A microphone that has stopped without a word sends no tail.
  setTimeout(() => take === mine && ((take.lost = true), endTurn()), 5000);
}

function endTurn() {
  const { open, samples, lost } = take;
  take = null;
  desk.dataset.seconds = 0;
  if (!open) return show("ready");
  sendWritten();
  send({ type: "end", samples, lost });
  show("judging");
}

const control = new TalkControl(button);
control.onStart = startTurn;
control.onStop = release;
control.isTalking = () => state === "talking";

handsFree.checked = preferences.get("mani-libere", "no") === "sì";
handsFree.addEventListener("change", () => {
  preferences.set("mani-libere", handsFree.checked ? "sì" : "no");
  if (handsFree.checked && state === "ready") startTurn();
});
one("#riprova").addEventListener("click", () => microphone.open());

one("#tastiera")?.addEventListener("submit", (event) => {
  event.preventDefault();
  const typed = event.target.elements.testo;
  if (!TYPING_STATES.includes(state) || !typed.value.trim()) return;
  if (state === "listening") interrupt();
  take = null;
  sendWritten();
  send({ type: "text", text: typed.value });
  typed.value = "";
  show("judging");
});

if (sheet) {
  makeFillable(sheet);
  restore(sheet, JSON.parse(sheet.dataset.fillable));
  sheet.addEventListener("input", () => {
    clearTimeout(saving);
    saving = setTimeout(sendWritten, SAVE_AFTER_MS);
  });
  addEventListener("pagehide", sendWritten);
}

const clock = one("#tempo");
if (clock) {
  const end = performance.now() + 1000 * clock.dataset.left;
  const tick = () => (clock.textContent = `${Math.max(0, Math.ceil((end - performance.now()) / 60000))} min`);
  tick();
  setInterval(tick, 5000);
}

show("idle");
button.focus();
