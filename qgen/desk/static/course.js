// The course's pages are plain links and forms. This sends each form in turn, and then brings the page up to date.
import { makeLike } from "./in_place.js";
import { $, $$, ask, fetchPage, inTurn, isBusy, offer, say, send } from "./pages.js";
import { fillPreviews, showAnotherStudent } from "./previews.js";

const PULSE_MS = 1500;
const PULSE_IN_A_JOB_MS = 300;
const TEXT_FIELD = "textarea, input:not([type=checkbox], [type=radio], [type=file], [type=hidden])";
const onTheirWay = new Set();
let hasJustFailed = false;
let isSearchWaiting = false;

const queue = (job) => inTurn(job, { changesScreen: false });
const isUnsaved = (field) => field?.matches(`[data-saves] :is(${TEXT_FIELD})`) && field.value !== field.defaultValue;
const contentsOf = (fields) => JSON.stringify([...fields].map(([name, value]) => [name, value.name ?? value]));

async function refresh() {
  const [next] = await fetchPage(location.href);
  if (!next.querySelector("#page")) throw new Error("qgen has met a fault of its own. Its window has the details.");
  const focused = document.activeElement;
  makeLike($("#page"), next.querySelector("#page"));
  document.title = next.title;
  if (document.activeElement !== focused) {
    (document.getElementById(focused.getAttribute("id")) ?? $("main")).focus({ preventScroll: !focused.isConnected });
  }
  fillPreviews();
}

function leaveFor(address, said = "") {
  sessionStorage.setItem("said", said);
  removeEventListener("beforeunload", guardUnsaved);
  location.assign(address);
}

function guardUnsaved(event) {
  if (onTheirWay.size || isUnsaved(document.activeElement)) event.preventDefault();
}

function refuseLargeUpload(fields) {
  const files = [...fields.values()].filter((value) => value instanceof File);
  const { maxUpload, maxFiles } = document.body.dataset;
  if (files.length > maxFiles || files.reduce((size, file) => size + file.size, 0) > maxUpload) {
    throw new Error(`That is too much at once. The limit is ${maxUpload / 1e9} GB, in ${maxFiles} files.`);
  }
}

/** Text that was refused stays in its field, marked. Anything else goes back to what is saved. */
function showRefusal(form, error) {
  if (error.choices?.length) {
    offer(error.choices, (choice) => submit(form, null, choice));
    return $("#choices button").focus();
  }
  const typed = form.matches("[data-saves]") && form.querySelector(TEXT_FIELD);
  if (typed) typed.setCustomValidity(error.message);
  else if (form.matches("[data-saves]")) form.reset();
}

function submit(form, button, choice) {
  const question = button?.dataset.confirm ?? form.dataset.confirm;
  const fields = new FormData(form, button);
  const [action, contents] = [form.getAttribute("action"), contentsOf(fields)];
  // A double click, or Enter and then Tab, is one request. A second move is meant, and so is a tick after an untick.
  const name = form.matches(".arranging, .checkbox") ? Symbol() : action + contents;
  if (onTheirWay.has(name) || (question && !confirm(question))) return;
  onTheirWay.add(name);
  if (choice) fields.set("choice", choice);
  offer([]);
  say(form.dataset.wait ?? "");
  queue(async () => {
    try {
      refuseLargeUpload(fields);
      fields.set("shown", $("#page").dataset.version);
      const reply = await send(action, fields);
      hasJustFailed = false;
      if (reply.go) return leaveFor(reply.go, reply.said);
      await refresh();
      if (form.matches("[data-saves], [data-clears]") && contentsOf(new FormData(form, button)) === contents) form.reset();
      say(reply.said);
      document.getElementById(reply.focus)?.focus();
    } catch (error) {
      hasJustFailed = true;
      if (error.isStale) await refresh();
      showRefusal(form, error);
      throw error;
    } finally {
      onTheirWay.delete(name);
    }
  });
}

/** A form that only asks, such as the search. Of several quick changes, only the last is fetched. */
function search(form) {
  const fields = [...new FormData(form)].filter(([, value]) => value);
  history.replaceState(null, "", `${form.getAttribute("action")}?${new URLSearchParams(fields)}`);
  if (isSearchWaiting) return;
  isSearchWaiting = true;
  queue(() => {
    isSearchWaiting = false;
    return refresh();
  });
}

function showProgress([task, done, total]) {
  const bar = $("#progress progress");
  if (!bar || !total) return;
  Object.assign(bar, { max: total, value: done });
  $("#progress .label").textContent = `${task}: ${done} of ${total}`;
}

/** The page follows a job, another tab or an editor; but not while a field is half typed, which is then refused. */
async function takePulse() {
  try {
    const { stamp, progress } = await (await ask("pulse")).json();
    if (progress) showProgress(progress);
    if (stamp !== $("#page").dataset.stamp && !isBusy() && !isUnsaved(document.activeElement)) queue(refresh);
  } catch {
    // `ask` has shown that the server is lost.
  }
}

function keepTakingPulse(waited = 0) {
  const isDue = waited >= PULSE_MS || $("#progress");
  const then = () => setTimeout(keepTakingPulse, PULSE_IN_A_JOB_MS, isDue ? 0 : waited + PULSE_IN_A_JOB_MS);
  if (isDue) takePulse().then(then);
  else then();
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.getAttribute("method") === "post") submit(event.target, event.submitter);
  else search(event.target);
});
document.addEventListener("change", ({ target }) => target.form?.matches("[data-saves]") && submit(target.form));
document.addEventListener("input", ({ target }) => {
  target.setCustomValidity("");
  if (target.form?.matches("#search")) search(target.form);
  if (target.dataset.chooses) target.form.elements.for.value = target.dataset.chooses;
});
document.addEventListener("reset", ({ target }) => [...target.elements].forEach((one) => one.setCustomValidity("")));
document.addEventListener("keydown", ({ key, target }) => key === "Escape" && isUnsaved(target) && target.form.reset());
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([target], [download])");
  if (event.detail > 1 && event.target.closest("form:not(.arranging) button")) event.preventDefault(); // a double click
  if (event.target.closest("#redraw-paper")) showAnotherStudent();
  if (!link || event.ctrlKey || event.metaKey) return;
  if (onTheirWay.size) { // leaving a field has just sent it
    event.preventDefault();
    queue(() => hasJustFailed || leaveFor(link.href));
  } else if (link.matches("#back-to-bank") && new URL(document.referrer || link.href).pathname === link.pathname) {
    event.preventDefault();
    location.assign(document.referrer || link.href); // which has the search
  }
});
// A file that misses its box would take the page's place.
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  const boxes = $$(".drop input[type=file]").filter((box) => box.checkVisibility());
  const box = event.target.closest(".drop, label")?.querySelector("[type=file]") ?? (boxes.length === 1 && boxes[0]);
  if (!box) return say("Drop the file on the box that it is for.", true);
  box.files = event.dataTransfer.files;
  box.dispatchEvent(new Event("change", { bubbles: true }));
});
addEventListener("beforeunload", guardUnsaved);
addEventListener("pageshow", (event) => event.persisted && location.reload());
say(sessionStorage.getItem("said") ?? "");
sessionStorage.removeItem("said");
fillPreviews();
keepTakingPulse();
