// The desk's pages are plain links and forms. This follows them without a page load, one job at a time.
import { forgetDrafts, restoreDrafts } from "./drafts.js";
import { dropKeptKeys, pressKeptKeys } from "./keys.js";

const PULSE_MS = 2000;
export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];
let lastJob = Promise.resolve();
let jobsInHand = 0;
let jobsBegun = 0;
let screensAwaited = 0;

export const isLoading = () => screensAwaited > 0;
export const isBusy = () => jobsInHand > 0;

class ServerLost extends Error {}

export class Refusal extends Error {
  constructor(reply, isStale) {
    super(reply.error);
    this.isStale = isStale;
    this.choices = reply.choices ?? [];
  }
}

/** Jobs run one at a time, in order. One that fails says so, and leaves the page as it is. */
export function inTurn(job, { changesScreen = true } = {}) {
  jobsInHand += 1;
  jobsBegun += 1;
  screensAwaited += changesScreen;
  document.body.setAttribute("aria-busy", "true");
  lastJob = lastJob.then(job).catch((error) => {
    const cause = error instanceof ServerLost ? "Not saved: the server does not answer." : error.message;
    const dropped = dropKeptKeys();
    say(dropped ? `${cause} The ${dropped} key(s) that you pressed after it were not used.` : cause, true);
  }).finally(() => {
    screensAwaited -= changesScreen;
    pressKeptKeys(isLoading);
    jobsInHand -= 1;
    document.body.setAttribute("aria-busy", jobsInHand > 0);
  });
}

export async function ask(address, options) {
  const response = await fetch(address, options).catch(() => null);
  $("#lost").hidden = Boolean(response) && response.status !== 403;
  if (!$("#lost").hidden) throw new ServerLost();
  return response;
}

export function say(text, isRefusal = false) {
  $("#said").textContent = text;
  $("#said").classList.toggle("refusal", isRefusal);
}

export async function fetchPage(address) {
  const response = await ask(address);
  return [new DOMParser().parseFromString(await response.text(), "text/html"), response.url];
}

/** Show another screen, or with no address this one afresh. */
export async function show(address) {
  const [next, url] = await fetchPage(address || location.href);
  const [focused, scrolled] = [document.activeElement.id, scrollY];
  $("#page").replaceWith(next.querySelector("#page"));
  document.title = next.title;
  $("#changed").hidden = true;
  $("#choices").replaceChildren();
  if (address) history.pushState(null, "", url + new URL(address, document.baseURI).hash);
  scrollTo(0, address ? 0 : scrolled);
  arrive(address ? location.hash.slice(1) : focused);
}

export function arrive(focusId) {
  restoreDrafts();
  const target = document.getElementById(focusId) ?? $("[data-focus]");
  (target ?? $("main")).focus({ preventScroll: !target });
  target?.select?.();
  showUndo();
  document.dispatchEvent(new Event("arrived"));
  if ($("#skip")) fetch($("#skip").href).catch(() => {}); // the server then has the next card's figures ready
}

/** The button says what it would undo. */
export function showUndo() {
  const { undo, undoes } = $("#page").dataset;
  $("#undo").classList.toggle("idle", !undo);
  $("#undoes").textContent = $("#undo").title = undoes;
}

/** Send a decision. It is on disk by the time that this returns. */
export async function send(action, fields) {
  const hasFiles = fields instanceof FormData && [...fields.values()].some((value) => value instanceof File);
  const body = hasFiles ? fields : new URLSearchParams(fields);
  body.set("screen", location.href.slice(document.baseURI.length) || "./");
  const response = await ask(action, { method: "POST", body });
  const reply = await response.json().catch(() => ({ error: `Not saved: ${response.statusText}.` }));
  if (reply.error) throw new Refusal(reply, response.status === 409);
  return reply;
}

export function submit(form, extra = {}) {
  if (isLoading()) return; // a second click would send this form again
  const fields = new FormData(form);
  for (const [name, value] of Object.entries(extra)) fields.set(name, value);
  $("#choices").replaceChildren();
  say(form.dataset.wait ?? "");
  inTurn(async () => {
    refuseUnsavedBoxes();
    if (form.matches(".about-script form")) refill(fields, form);
    const reply = await send(form.getAttribute("action"), fields).catch(async (error) => {
      if (error.isStale) await show();
      offer(error.choices ?? [], (choice) => submit(form, { choice }));
      throw error;
    });
    forgetDrafts(form);
    await show(reply.go).catch(() => {});
    say(reply.said);
    if (reply.download) Object.assign(document.createElement("a"), { href: reply.download, download: "" }).click();
  });
}

/** An answer that was still being saved has changed what the script holds. */
function refill(fields, form) {
  const contents = $(".about-script [name=contents]");
  if (contents && form.getAttribute("action") === "absent") fields.set("contents", contents.value);
}

/** Each choice sends the form again. Its key is its number. */
export function offer(choices, choose) {
  $("#choices").replaceChildren(...choices.map(([choice, words], place) => {
    const button = Object.assign(document.createElement("button"), { textContent: `${words} ` });
    button.append(Object.assign(document.createElement("kbd"), { textContent: place + 1 }));
    button.dataset.key = place + 1;
    button.addEventListener("click", () => choose(choice));
    return button;
  }));
  if (choices.length) $("main").focus({ preventScroll: true });
}

export function undo() {
  document.activeElement.blur();
  inTurn(async () => {
    refuseUnsavedBoxes();
    const decision = $("#page").dataset.undo;
    if (!decision) throw new Error("You have no decision to undo.");
    const reply = await send("undo", { decision }).catch(async (error) => {
      if (!error.isStale) throw error;
      await show();
      throw new Error("Not undone: another tab or a command has decided something since. The button says what is next.");
    });
    await show(reply.go).catch(() => {});
    say(reply.said);
  });
}

export function follow(address) {
  document.activeElement.blur(); // which saves a box that was being typed in
  const page = $("#page");
  inTurn(async () => {
    if (!page.isConnected) return;
    refuseUnsavedBoxes();
    await show(address);
  });
}

function refuseUnsavedBoxes() {
  const box = $("[aria-invalid]");
  if (!box) return;
  box.focus();
  throw new Error(box.dataset.refusal);
}

export async function takePulse() {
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
