// Calls the server. A refusal is thrown as an Error that carries the problem's fields.
import { el } from "./dom.js";

async function call(path, options = {}) {
  const token = sessionStorage.getItem("token");
  const response = await fetch(path, { ...options, headers: token ? { Authorization: `Bearer ${token}` } : {} }).catch((error) => {
    throw error.name === "AbortError" ? error : new Error("The server cannot be reached. What you typed is kept in this browser.");
  });
  if (response.status === 401) {
    await askForToken(token !== null);
    return call(path, options);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw Object.assign(new Error(problem.detail ?? `The server answered ${response.status}.`), problem);
  }
  return response;
}

let asking;

// Requests that are refused together share one question.
function askForToken(wasWrong) {
  asking ??= new Promise((resolve) => {
    const input = el("input", { id: "token", type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
    const dialog = el("dialog", null, el("form", { method: "dialog" },
      el("label", { for: "token" }, wasWrong ? "That token was refused. Type the server's access token." : "Type this server's access token."),
      el("div.actions", null, input, el("button.primary", null, "Continue"))));
    dialog.addEventListener("close", () => {
      if (input.checkValidity()) sessionStorage.setItem("token", input.value.trim());
      dialog.remove();
      asking = undefined;
      resolve();
    });
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}

export const get = async (path) => (await call(path)).json();

// The body is a form of files, or else is sent as JSON.
function send(path, query, body, signal) {
  return call(`${path}?${new URLSearchParams(query)}`, { method: "POST", body: body instanceof FormData ? body : JSON.stringify(body), signal });
}

export const post = async (path, query, body, signal) => (await send(path, query, body, signal)).json();

export async function download(path, query, body) {
  const response = await send(path, query, body);
  saveFile(response.headers.get("Content-Disposition").match(/filename="?([^"]+)/)[1], await response.blob());
}

export function saveJSON(name, value) {
  saveFile(name, new Blob([JSON.stringify(value, null, 2), "\n"], { type: "application/json" }));
}

function saveFile(name, blob) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
