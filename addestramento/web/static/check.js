// The microphone check: a few seconds of speech, judged by the server and played back.
import { one, post, say } from "./common.js";
import { Microphone } from "./microphone.js";

const LENGTH_S = 5;
const button = one("#prova");
const url = button.dataset.url ?? "/microfono";
// The page may act on a report. With none, the last one no longer holds: the device has changed.
const announce = (report) => button.dispatchEvent(new CustomEvent("report", { detail: report }));
let context, microphone, abandon;

function record() {
  const blocks = [];
  let count = 0;
  return new Promise((done, fail) => {
    abandon = fail;
    microphone.onBlock = (samples) => {
      blocks.push(samples);
      count += samples.length;
      say(one("#stato"), `Parla adesso: ancora ${Math.ceil(LENGTH_S - count / context.sampleRate)} s`);
      if (count >= LENGTH_S * context.sampleRate) done(blocks);
    };
  }).finally(() => (microphone.onBlock = () => {}));
}

function playBack(blocks) {
  const samples = Float32Array.from(blocks.flatMap((block) => [...block]), (sample) => sample / 32768);
  const buffer = context.createBuffer(1, samples.length, context.sampleRate);
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
}

async function check() {
  if (!context) {
    context = new AudioContext({ latencyHint: "playback" });
    microphone = new Microphone(context);
    microphone.onProblem = (problem) => {
      say(one("#guasto"), problem);
      one("#buono").hidden = true;
      announce(null);
      if (problem) abandon?.(new Error(problem));
    };
  }
  context.resume();
  one("#buono").hidden = one("#riascolta").hidden = true;
  if (!(await microphone.open())) return;
  const blocks = await record();
  const report = await (await post(`${url}?frequenza=${context.sampleRate}`, new Blob(blocks))).json();
  say(one("#guasto"), report.consigli.join(" "));
  one("#buono").hidden = !report.buono;
  one("#riascolta").hidden = false;
  one("#riascolta").onclick = () => playBack(blocks);
  announce(report);
}

button.addEventListener("click", async () => {
  if (button.getAttribute("aria-disabled") === "true") return;
  button.setAttribute("aria-disabled", true);
  await check().catch((error) => say(one("#guasto"), error.message));
  say(one("#stato"), "");
  button.textContent = "Riprova il microfono";
  button.setAttribute("aria-disabled", false);
});
