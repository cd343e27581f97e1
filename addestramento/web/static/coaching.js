// Help during a drill: the requests as buttons, the words to say, and the help page beside the call.
import { all, one, post, say } from "./common.js";
import "./replay.js";

const desk = one("#chiamata");
const helps = one("#aiuti");
const prompt = one("#suggerimento");
const drawer = one("#prontuario");
const opener = one("#apri-aiuto");
const isTraineesTurn = () => ["ready", "talking"].includes(desk.dataset.state);
// A request may also cut the other end short. The words to say appear while it goes on.
const canRequest = () => isTraineesTurn() || desk.dataset.state === "listening";
// Stands for the turn whose words were asked for, until that turn has been said.
let prompted = null;
let promptedReply;

function noteHelp() {
  const note = one("#con-aiuto");
  if (note) note.textContent = note.dataset.helped;
}

async function ask(what) {
  say(one("#aiuto-guasto"), "");
  const reply = await post(`${helps.dataset.call}/${what}`, {}).catch((error) => say(one("#aiuto-guasto"), error.message));
  if (reply) noteHelp();
  return reply;
}

async function showWords() {
  const mine = (prompted = {});
  const words = await (await ask("suggerimento"))?.json();
  if (!words || prompted !== mine) return;
  const lines = words.righe.map((text) => Object.assign(document.createElement("p"), { textContent: text }));
  one("div", prompt).replaceChildren(...lines);
  prompt.hidden = false;
  prompt.scrollIntoView({ block: "nearest" });
  // The space bar must talk now, not press this button again.
  if (document.activeElement === one("#mostra")) one("#parla").focus();
}

// A request goes the way of a typed turn, and leaves what was being typed where it was.
function request(words) {
  const form = one("#tastiera");
  const draft = form.elements.testo.value;
  form.elements.testo.value = words;
  form.requestSubmit();
  form.elements.testo.value = draft;
  noteHelp();
  one("#parla").focus();
}

function followTheCall() {
  all("[data-request], #mostra").forEach((button) => button.setAttribute("aria-disabled", !canRequest()));
  if (!canRequest() || desk.dataset.reply !== promptedReply) {
    prompt.hidden = true;
    prompted = null;
    promptedReply = desk.dataset.reply;
  }
  if ("withText" in helps.dataset && isTraineesTurn() && !prompted) {
    showWords();
  }
}

async function openDrawer() {
  const page = await (await ask("aiuto"))?.text();
  if (!page) return;
  one("div", drawer).replaceChildren(one("#tavole", new DOMParser().parseFromString(page, "text/html")));
  drawer.hidden = false;
  opener.setAttribute("aria-expanded", true);
  drawer.focus();
}

function closeDrawer() {
  drawer.hidden = true;
  opener.setAttribute("aria-expanded", false);
  one("#parla").focus();
}

helps.addEventListener("click", ({ target }) => {
  if (target === opener) return drawer.hidden ? openDrawer() : closeDrawer();
  if (target.dataset.request && canRequest()) request(target.dataset.request);
  if (target.id === "mostra" && canRequest()) showWords();
});
one(".bar a[href='/aiuto']").addEventListener("click", (event) => (event.preventDefault(), openDrawer()));
one("#chiudi-aiuto").addEventListener("click", closeDrawer);
addEventListener("keydown", ({ key }) => key === "Escape" && !drawer.hidden && closeDrawer());
new MutationObserver(followTheCall).observe(desk, { attributeFilter: ["data-state", "data-reply"] });
followTheCall();
