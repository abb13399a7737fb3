// Keeps a page's work in this browser, so that a reload loses nothing.
import { showTrouble } from "./shell.js";

const keyOf = (page) => `anchorcheck.1.${page}`;

export function recall(page) {
  try {
    return JSON.parse(localStorage.getItem(keyOf(page)));
  } catch {
    return null;
  }
}

export function keep(page, work) {
  try {
    localStorage.setItem(keyOf(page), JSON.stringify(work));
  } catch (error) {
    showTrouble("This browser cannot keep your work, so save it to a file before you leave the page.", error);
  }
}

// onChangeElsewhere keeps one tab from overwriting what was typed in another.
export function onChangeElsewhere(page, adopt) {
  addEventListener("storage", (event) => event.key === keyOf(page) && event.newValue && adopt(recall(page)));
}
