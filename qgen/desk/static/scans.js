// The keys on the screens of boxes and of names, where Enter must not send pictures that nobody has looked at.
import { $, $$, say } from "./pages.js";

/** Whether a picture has not loaded, or lies below the foot of a small window. */
function isUnshown(picture) {
  return !picture.naturalWidth || picture.getBoundingClientRect().bottom > $("footer").getBoundingClientRect().top;
}

/** Put a box's other reading in it. A second press puts the first one back. */
export function takeOtherReading(button) {
  const box = button.closest("section").querySelector("input[name=answer]");
  box.value = box.value === button.dataset.reads ? box.defaultValue : button.dataset.reads;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  $("main").focus({ preventScroll: true });
}

export function enterOnScans(event) {
  const box = event.target;
  if (event.key !== "Enter" || event.isComposing) return;
  const pictures = $$(".scanned-boxes img");
  const unshown = event.isTrusted ? pictures.findLast(isUnshown) : pictures[0];
  if (box.matches(".scanned-boxes input")) {
    $("main").focus({ preventScroll: true });
  } else if (unshown && box.matches("main, body")) {
    unshown.closest("section").scrollIntoView({ block: "nearest" });
    say("Not confirmed yet: some of these boxes had not been shown. Look at them, and press Enter again.", true);
  } else if (box.matches(".names input")) {
    const boxes = [...box.form.querySelectorAll("input:not([type=hidden])")];
    const next = boxes[boxes.indexOf(box) + 1];
    if (!next) return;
    next.focus();
  } else {
    return;
  }
  event.preventDefault();
  event.stopImmediatePropagation();
}
