// Fills in what is slow to make, after its page is on show: the statements on the bank's cards, and the draft paper.
import { $, $$, ask } from "./pages.js";

const PAUSE_MS = 1500;
const filledFrom = new WeakMap();
const inView = new Set();
let isFillingCards = false;
let isFillingDraft = false;
let student = 1;
let pause;

const watcher = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) inView[isIntersecting ? "add" : "delete"](target);
  fillCards();
}, { rootMargin: "300px" });

async function fill(element, address) {
  element.setAttribute("aria-busy", "true");
  const response = address && await ask(address).catch(() => null);
  if (response?.ok) element.innerHTML = await response.text();
  else element.textContent = address ? "This cannot be shown." : "";
  filledFrom.set(element, address);
  element.removeAttribute("aria-busy");
}

/** One at a time and from the top, so that a search never waits behind a queue of them. */
async function fillCards() {
  if (isFillingCards) return;
  isFillingCards = true;
  const next = () => $$(".statement").find((one) => inView.has(one) && filledFrom.get(one) !== one.dataset.from);
  for (let card = next(); card; card = next()) await fill(card, card.dataset.from);
  isFillingCards = false;
}

/** Of several quick edits, only the last is printed. A long paper comes roughly first, and exactly after a pause. */
async function fillDraft() {
  const draft = $("#draft");
  if (!draft || isFillingDraft) return;
  isFillingDraft = true;
  const wanted = () => draft.dataset.from && `${draft.dataset.from}&seed=${student}`;
  while (filledFrom.get(draft) !== wanted()) await fill(draft, wanted());
  isFillingDraft = false;
  showPageCount(draft);
  clearTimeout(pause);
  if (draft.querySelector("[data-rough]")) pause = setTimeout(makeExact, PAUSE_MS, draft, wanted());
}

async function makeExact(draft, address) {
  const isShown = () => !isFillingDraft && filledFrom.get(draft) === address;
  const response = isShown() && await ask(`${address}&exact`).catch(() => null);
  const pages = response?.ok && await response.text();
  if (!pages || !isShown()) return;
  draft.innerHTML = pages;
  showPageCount(draft);
}

function showPageCount(draft) {
  const count = draft.querySelectorAll("img").length || "–";
  if (draft.isConnected) $("#total-pages").textContent = draft.querySelector("[data-rough]") ? `about ${count}` : count;
}

export function showAnotherStudent() {
  student += 1;
  fillDraft();
}

export function fillPreviews() {
  for (const card of $$(".statement")) watcher.observe(card);
  fillCards();
  fillDraft();
}
