// What several pages share.
export const one = (selector, root = document) => root.querySelector(selector);
export const all = (selector, root = document) => [...root.querySelectorAll(selector)];

const OFFLINE = "L'aula non risponde. Controlla la rete e riprova: ciò che hai scritto è ancora qui.";

// The reply, or an Error whose message is for the user.
export async function post(url, body) {
  const json = !(body instanceof Blob || body instanceof URLSearchParams);
  const headers = { "X-CSRF": one("meta[name=csrf]").content, Accept: "application/json" };
  if (json) headers["Content-Type"] = "application/json";
  const reply = await fetch(url, { method: "POST", headers, body: json ? JSON.stringify(body) : body })
    .catch(() => Promise.reject(new Error(OFFLINE)));
  if (reply.ok) return reply;
  const text = await reply.text();
  throw new Error(reply.headers.get("Content-Type")?.includes("json") ? JSON.parse(text).errore : text);
}

// Choices that belong to this computer, not to the trainee: its microphone, its pedal.
export const preferences = {
  get(name, otherwise) {
    try {
      return localStorage.getItem(name) ?? otherwise;
    } catch {
      return otherwise;
    }
  },
  set(name, value) {
    try {
      localStorage.setItem(name, value);
    } catch {
      // Storage is turned off: the choice lasts as long as the page.
    }
  },
};

export function isTyping(target) {
  return target.matches?.("textarea, select, input:not([type=checkbox], [type=radio])") ?? false;
}

export function say(element, text) {
  element.textContent = text ?? "";
  element.hidden = !text;
}
