// Before an exam: the microphone check opens the way, if the microphone can carry a voice.
import "./check.js";
import { one, say } from "./common.js";

const begin = one("#comincia");

function advice(report) {
  if (!report) return "Prima prova il microfono.";
  if (report.buono) return "";
  if (report.utilizzabile) return "Puoi cominciare anche così, ma ti verrà chiesto più spesso di ripetere. Meglio riprovare.";
  return "Con questo microfono non ti sentirei: sistemalo e riprova. Non hai usato nessun tentativo.";
}

one("#prova").addEventListener("report", ({ target, detail: report }) => {
  begin.disabled = !report?.utilizzabile;
  say(one("#attesa"), advice(report));
  say(one("#sentito"), report?.sentito && `Ho sentito: «${report.sentito}».`);
  target.classList.toggle("primary", !report?.buono);
  if (report?.buono) begin.focus();
});
