// Fills in what is slow to make, after its page is on show: the statements on the bank's cards, and the draft paper.
import { $, $$, ask } from "./pages.js";

const filledFrom = new WeakMap();
const inView = new Set();
let isFillingCards = false;
let isFillingDraft = false;
let student = 1;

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

/** Of several quick edits, only the last is printed. */
async function fillDraft() {
  const draft = $("#draft");
  if (!draft || isFillingDraft) return;
  isFillingDraft = true;
  const wanted = () => draft.dataset.from && `${draft.dataset.from}&seed=${student}`;
  while (filledFrom.get(draft) !== wanted()) await fill(draft, wanted());
  isFillingDraft = false;
  if (draft.isConnected) $("#total-pages").textContent = draft.querySelectorAll("img").length || "–";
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
