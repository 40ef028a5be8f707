/** Whether a picture has not loaded, or lies below the foot of a small window. */
function isUnshown(picture) {
  const foot = document.querySelector("footer").getBoundingClientRect().top;
  return !picture.naturalWidth || picture.getBoundingClientRect().bottom > foot;
}

// Enter in a reading or a name must not send the whole screen, whose other pictures may not have been looked at yet.
document.addEventListener("keydown", (event) => {
  const box = event.target;
  if (event.key !== "Enter" || event.isComposing) return;
  const unshown = [...document.querySelectorAll(".scanned-boxes img")].findLast(isUnshown);
  if (box.matches(".scanned-boxes input")) {
    document.querySelector("main").focus({ preventScroll: true });
  } else if (unshown && box.matches("main, body")) {
    unshown.closest("section").scrollIntoView({ block: "nearest" });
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
});
