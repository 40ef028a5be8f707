// A key presses the control whose data-key names it, such as "S", "3", "Enter" or "Shift+V". A text box takes the focus.
const TEXT_BOX = "input:not([type=checkbox], [type=hidden])";

function nameOf(event) {
  const digit = /^Digit(\d)$/.exec(event.code)?.[1];
  if (event.key === "/") return "/";
  const key = digit ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  return event.shiftKey ? `Shift+${key}` : key;
}

/** The arrows go through the text boxes of a form, or of the typing screen. */
function step(box, by) {
  const boxes = [...(box.closest("form:not(.box)") ?? document).querySelectorAll(TEXT_BOX)];
  const next = boxes[boxes.indexOf(box) + by];
  next?.focus();
  next?.select();
}

function press(control) {
  control.closest("details")?.setAttribute("open", "");
  if (control.matches(TEXT_BOX)) {
    control.closest("details")?.scrollIntoView({ block: "nearest" });
    control.focus();
    control.select();
  } else {
    control.click();
  }
}

export function listenForKeys(isBusy) {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const { key, target } = event;
    const isTyping = target.matches(TEXT_BOX);
    if (key === "Enter" && event.repeat) {
      event.preventDefault(); // a held key must not run through the cards
    } else if (key === "Escape") {
      document.querySelector("main").focus({ preventScroll: true });
    } else if (isTyping && (key === "ArrowDown" || key === "ArrowUp")) {
      event.preventDefault();
      step(target, key === "ArrowDown" ? 1 : -1);
    } else if (isTyping ? key.startsWith("Page") : !(key === "Enter" && target.matches("a, button, summary"))) {
      const control = document.querySelector(`[data-key="${CSS.escape(nameOf(event))}"]:not([hidden] *)`);
      if (!control) return;
      event.preventDefault();
      if (!event.repeat && (isTyping || !isBusy())) press(control);
    }
  });
}
