// Plays recordings: those of buttons with data-audio, one after another, or one by its address.
import { all, one, say } from "./common.js";

const BETWEEN_S = 0.4;
// A field's recording ends with this much margin, which nobody waits for.
const MARGIN_S = 0.4;

let context;
let playing = [];
let latest = 0;
const recordings = new Map();

function recording(url) {
  (context ??= new AudioContext()).resume();
  if (!recordings.has(url)) {
    const loading = fetch(url)
      .then((reply) => (reply.ok ? reply.arrayBuffer() : Promise.reject(new Error(reply.statusText))))
      .then((bytes) => context.decodeAudioData(bytes));
    loading.catch(() => recordings.delete(url));
    recordings.set(url, loading);
  }
  return recordings.get(url);
}

export const prefetch = (url) => void recording(url);

export function stopPlaying() {
  latest++;
  playing.splice(0).forEach((source) => source.stop());
}

// The recordings, or none if they cannot be had or something else has been asked for meanwhile.
async function load(urls) {
  stopPlaying();
  const mine = latest;
  const buffers = await Promise.all(urls.map(recording)).catch(() => null);
  if (mine !== latest) return [];
  say(one("#senza-audio"), buffers ? "" : "L'audio non è disponibile.");
  return buffers ?? [];
}

function start(buffer, at) {
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start(at);
  playing.push(source);
  return new Promise((done) => (source.onended = done));
}

// Whether it was played to its end.
export async function playUrl(url, onStart = () => {}) {
  const [buffer] = await load([url]);
  if (!buffer) return false;
  const mine = latest;
  onStart();
  await start(buffer, 0);
  return mine === latest;
}

// The button gets a "played" event, unless its recording is cut short.
function announce(button, inSeconds) {
  const mine = latest;
  setTimeout(() => mine === latest && button.dispatchEvent(new Event("played", { bubbles: true })), 1000 * inSeconds);
}

export async function play(buttons) {
  const buffers = await load(buttons.map((button) => button.dataset.audio));
  let at = context?.currentTime;
  buffers.forEach((buffer, index) => {
    const button = buttons[index];
    button.classList.add("playing");
    start(buffer, at).then(() => button.classList.remove("playing"));
    announce(button, at - context.currentTime + Math.max(buffer.duration - MARGIN_S, buffer.duration / 2));
    at += buffer.duration + BETWEEN_S;
  });
}

export const playAll = (root) => play(all("[data-audio]:not([data-whole])", root));

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-audio]");
  if (button) play([button]);
});
