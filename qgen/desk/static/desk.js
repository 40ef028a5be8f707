// Gives each event on the desk's pages to the module whose job it is.
import { giveDigit, showTotal, takeDecimalPoint, takeInput } from "./card.js";
import { keepDraft } from "./drafts.js";
import { listenForKeys } from "./keys.js";
import { $, $$, arrive, follow, inTurn, isBusy, isLoading, send, show, submit, takePulse, undo } from "./pages.js";
import { enterOnScans, takeOtherReading } from "./scans.js";
import { enterBox, hasUnsavedBox, saveBox } from "./typing.js";

/** Case, accents, punctuation and the order of the words do not count. */
function findStudents(typed) {
  const plain = (text) => text.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f'’]/g, "")
    .replace(/[øłđıßæœ]/g, (letter) => ({ ø: "o", ł: "l", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe" })[letter]);
  const words = plain(typed).split(/[\s,.-]+/).filter(Boolean);
  for (const row of $$("#found tr")) {
    const own = plain(row.querySelector(".named").textContent);
    row.hidden = !words.every((word) => own.includes(word));
  }
  $("#nobody").hidden = Boolean($("#found tr:not([hidden])"));
}

function hideNames(hides) {
  document.body.classList.toggle("anonymous", hides);
  inTurn(() => send("hide", { hides }), { changesScreen: false });
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const button = event.submitter?.name;
  if (event.target.matches(".box")) enterBox(event.target);
  else submit(event.target, button ? { [button]: "" } : {});
});
// To leave a text box shortens the hints for keys, which would move a link from under the pointer before it is clicked.
document.addEventListener("mousedown", (event) => event.target.closest("a[href], #undo") && event.preventDefault());
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([target], [download])");
  const digit = event.target.closest("[data-gives]");
  const reading = event.target.closest("[data-reads]");
  if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    follow(link.href);
  } else if (digit) {
    giveDigit(digit, !event.isTrusted);
  } else if (reading) {
    takeOtherReading(reading);
  }
});
document.addEventListener("input", ({ target }) => {
  if (target.id === "find") return findStudents(target.value);
  keepDraft(target);
  takeInput(target);
});
document.addEventListener("change", (event) => event.target.closest(".box") && saveBox(event.target));
document.addEventListener("keydown", (event) => {
  takeDecimalPoint(event);
  enterOnScans(event);
  if (event.key === "Enter" && event.target.id === "find") $("#found tr:not([hidden]) a")?.click();
});
document.addEventListener("arrived", showTotal);
addEventListener("popstate", () => inTurn(() => show()));
addEventListener("beforeunload", (event) => (isBusy() || hasUnsavedBox()) && event.preventDefault());
$("#undo").addEventListener("click", undo);
$("#reload").addEventListener("click", () => inTurn(() => show()));
$("#hide").addEventListener("change", (event) => hideNames(event.target.checked));
listenForKeys(isLoading);
arrive(location.hash.slice(1));
takePulse();
