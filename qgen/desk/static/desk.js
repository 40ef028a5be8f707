// The desk's pages are plain links and forms. This follows them without a page load, and gives each its key.
import { listenForKeys } from "./keys.js";

const PULSE_MS = 2000;
const $ = (selector) => document.querySelector(selector);
const $$ = (selector) => [...document.querySelectorAll(selector)];
const undoable = [];
let lastJob = Promise.resolve();
let jobsInHand = 0;
let jobsBegun = 0;

class ServerLost extends Error {}

/** Jobs run one at a time, in order. One that fails says so, and leaves the page as it is. */
function inTurn(job) {
  jobsInHand += 1;
  jobsBegun += 1;
  document.body.setAttribute("aria-busy", "true");
  lastJob = lastJob.then(job).catch((error) => {
    say(error instanceof ServerLost ? "Not saved: the server does not answer." : error.message, true);
  }).finally(() => {
    jobsInHand -= 1;
    document.body.setAttribute("aria-busy", jobsInHand > 0);
  });
}

async function ask(address, options) {
  const response = await fetch(address, options).catch(() => null);
  $("#lost").hidden = Boolean(response) && response.status !== 403;
  if (!$("#lost").hidden) throw new ServerLost();
  return response;
}

function say(text, isRefusal = false) {
  $("#said").textContent = text;
  $("#said").classList.toggle("refusal", isRefusal);
}

async function fetchPage(address) {
  const response = await ask(address);
  return [new DOMParser().parseFromString(await response.text(), "text/html"), response.url];
}

/** Show another screen, or with no address this one afresh. */
async function show(address) {
  const [next, url] = await fetchPage(address || location.href);
  const [focused, scrolled] = [document.activeElement.id, scrollY];
  $("#page").replaceWith(next.querySelector("#page"));
  document.title = next.title;
  $("#changed").hidden = true;
  if (address) history.pushState(null, "", url + new URL(address, document.baseURI).hash);
  scrollTo(0, address ? 0 : scrolled);
  arrive(address ? location.hash.slice(1) : focused);
}

function arrive(focusId) {
  const target = document.getElementById(focusId) ?? $("[data-focus]");
  (target ?? $("main")).focus({ preventScroll: !target });
  target?.select?.();
  showTotal();
  if ($("#skip")) fetch($("#skip").href).catch(() => {}); // the server then has the next card's figures ready
}

/** Send a decision. It is on disk by the time that this returns. */
async function send(action, fields) {
  const response = await ask(action, { method: "POST", body: new URLSearchParams(fields) });
  const reply = await response.json().catch(() => ({ error: `Not saved: ${response.statusText}.` }));
  if (response.status === 409) await show();
  if (reply.error) throw new Error(reply.error);
  if (reply.undo !== null) undoable.push({ decision: reply.undo, address: location.href });
  $("#undo").disabled = !undoable.length;
  return reply;
}

function submit(form) {
  if (jobsInHand) return; // a second press would fall on a card that nobody has seen yet
  const fields = new FormData(form);
  say(form.dataset.wait ?? "");
  inTurn(async () => {
    const reply = await send(form.getAttribute("action"), fields);
    await show(reply.go).catch(() => {});
    say(reply.said);
    if (reply.download) Object.assign(document.createElement("a"), { href: reply.download, download: "" }).click();
  });
}

function undo() {
  inTurn(async () => {
    const last = undoable.pop();
    if (!last) return;
    const reply = await send("undo", { decision: last.decision });
    await show(last.address).catch(() => {});
    say(reply.said);
  });
}

/** Typing never waits for the server: boxes are saved behind the typist, and their verdicts follow. */
function saveBox(box) {
  const text = box.value;
  if (text === box.dataset.sent || (text && text === box.defaultValue && !("sent" in box.dataset))) return;
  box.dataset.sent = text;
  inTurn(async () => {
    try {
      const fields = new FormData(box.form);
      fields.set("answer", text);
      const reply = await send("answer", fields);
      box.defaultValue = text;
      box.removeAttribute("aria-invalid");
      await showVerdicts();
      say(reply.said);
    } catch (error) {
      delete box.dataset.sent;
      box.setAttribute("aria-invalid", "true");
      throw error;
    }
  });
}

/** A box that was changed elsewhere keeps its old basis, so that typing over it is refused. */
async function showVerdicts() {
  const [next] = await fetchPage(location.href);
  for (const box of $$(".box [name=answer]:not([aria-invalid])")) {
    const fresh = next.getElementById(box.id);
    const tidy = (text) => text.trim().replace(/\s+/g, " ").replace(/^-$/, "");
    if (tidy(fresh.defaultValue) !== tidy(box.defaultValue)) $("#changed").hidden = false;
    else box.form.querySelector(".outcome").replaceWith(fresh.form.querySelector(".outcome"));
  }
  $(".exam").replaceWith(next.querySelector(".exam"));
  $("#page").dataset.stamp = next.querySelector("#page").dataset.stamp;
}

function enterBox(form) {
  const boxes = $$(".box [name=answer]");
  const next = boxes[boxes.indexOf(form.elements.answer) + 1];
  saveBox(form.elements.answer);
  if (next) {
    next.focus();
    next.select();
  } else {
    follow($("#onward").href);
  }
}

function follow(address) {
  document.activeElement.blur(); // which saves a box that was being typed in
  const page = $("#page");
  inTurn(async () => {
    if (page.isConnected && !$("[aria-invalid]")) await show(address);
    else if (page.isConnected) throw new Error("An answer here is not saved. Press Enter in its box, or reload the page.");
  });
}

/** What Enter would give, on its button. The server works out the mark that is saved. */
function showTotal() {
  const form = $("#decide");
  if (!form) return;
  const read = (text) => (text.trim() ? Number(text.replace(",", ".").replace("−", "-")) : null);
  const ticked = (name) => $$(`#decide [name=${name}]:checked`).map((box) => Number(box.dataset.marks));
  const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
  const points = ticked("point");
  const base = read(form.elements.marks.value) ?? (points.length ? sum(points) : read(form.dataset.standing));
  const total = base + sum(ticked("remark")) + read(form.elements.comment_marks.value);
  const given = Number(Math.min(Math.max(total, 0), form.dataset.most).toFixed(2));
  $("#giving").textContent = base === null || Number.isNaN(total) ? "Give" : `Give ${given} of ${form.dataset.most}`;
}

function findStudents(words) {
  for (const row of $$("#found tr")) row.hidden = !row.cells[0].textContent.toLowerCase().includes(words.toLowerCase());
}

function hideNames(isHidden) {
  $("#hide").checked = isHidden;
  document.body.classList.toggle("anonymous", isHidden);
  localStorage.setItem("hide-names", isHidden);
}

async function takePulse() {
  const begun = jobsBegun;
  const wasIdle = !jobsInHand;
  try {
    const { stamp } = await (await ask("pulse", { signal: AbortSignal.timeout(5 * PULSE_MS) })).json();
    if (wasIdle && begun === jobsBegun && stamp !== $("#page").dataset.stamp) $("#changed").hidden = false;
  } catch {
    // `ask` has shown that the server is lost.
  }
  setTimeout(takePulse, PULSE_MS);
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  (event.target.matches(".box") ? enterBox : submit)(event.target);
});
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([target])");
  const digit = event.target.closest("[data-gives]");
  if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    follow(link.href);
  } else if (digit) {
    digit.form.elements.marks.value = digit.dataset.gives;
    submit(digit.form);
    digit.form.elements.marks.value = "";
  }
});
document.addEventListener("input", (event) => (event.target.id === "find" ? findStudents(event.target.value) : showTotal()));
document.addEventListener("change", (event) => event.target.closest(".box") && saveBox(event.target));
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.id === "find") $("#found tr:not([hidden]) a")?.click();
});
addEventListener("popstate", () => inTurn(() => show()));
addEventListener("beforeunload", (event) => jobsInHand && event.preventDefault());
$("#undo").addEventListener("click", undo);
$("#reload").addEventListener("click", () => inTurn(() => show()));
$("#hide").addEventListener("change", (event) => hideNames(event.target.checked));
listenForKeys(() => jobsInHand > 0);
hideNames(localStorage.getItem("hide-names") === "true");
arrive(location.hash.slice(1));
setTimeout(takePulse, PULSE_MS);
