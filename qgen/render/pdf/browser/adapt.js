// Makes a browser print a document as WeasyPrint would. It is run in the page just before that is printed.

async function adapt(address, afterBlank, html) {
  if (location.href !== address) {
    throw new Error("the document was not opened");
  }
  if (matchMedia("(scripting: none)").matches) {
    throw new Error("JavaScript is turned off"); // no event would then be heard, and the waits below would never end
  }
  if (document.readyState !== "complete") {
    await new Promise((resolve) => addEventListener("load", resolve));
  }
  if (html === null) {
    openSideMargins();
  } else {
    writeOver(html);
  }
  await Promise.all([...document.images].filter((image) => !image.complete).map(settled));
  setRunningStrings();
  document.querySelectorAll("svg.drawing > path[stroke-dasharray]").forEach(cutIntoDashes);
  const rightHand = nameRightHandPages(afterBlank);
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
  const bitmaps = [...document.images].filter(({ src }) => src && !src.startsWith("data:image/svg"));
  const broken = bitmaps.filter((image) => !image.naturalWidth);
  return { rightHand, missing: missingCharacters(), broken: broken.map((image) => image.src), stretches: stretches() };
}

// The stylesheets that every document shares stay, and so their rules and fonts are ready.
function writeOver(html) {
  const [start] = html.match(/^.*?<body[^>]*>/s);
  const next = new DOMParser().parseFromString(start, "text/html");
  const { documentElement: root, head, body } = document;
  copyAttributes(next.documentElement, root);
  copyAttributes(next.body, body);
  head.querySelectorAll("style:not(#print, #side-margins)").forEach((style) => style.remove());
  head.querySelector("#print").after(...next.head.querySelectorAll("style"));
  document.title = next.title;
  body.innerHTML = html.slice(start.length).replace(/<\/body>\s*<\/html>\s*$/, "");
}

function copyAttributes(from, to) {
  for (const name of new Set([...from.getAttributeNames(), ...to.getAttributeNames()])) {
    if (!from.hasAttribute(name)) {
      to.removeAttribute(name);
    } else if (from.getAttribute(name) !== to.getAttribute(name)) {
      to.setAttribute(name, from.getAttribute(name));
    }
  }
}

// The heights of a paper's text and of its drawings, in turn, at the width that print.css gives a page's text.
function stretches() {
  const { documentElement: html, body } = document;
  const drawings = [...document.querySelectorAll(".compact svg.drawing:not(.picture *)")];
  if (!drawings.length) {
    return [];
  }
  const styles = [html, body].map(({ style }) => style.cssText);
  html.style.setProperty("display", "block", "important");
  body.style.width = "166mm";
  const [whole, ...boxes] = [body, ...drawings].map((element) => element.getBoundingClientRect());
  [html.style.cssText, body.style.cssText] = styles;
  const edges = [whole.top, ...boxes.flatMap(({ top, bottom }) => [top, bottom]), whole.bottom];
  return edges.slice(1).map((edge, index) => edge - edges[index]);
}

// A browser would write each dash into the PDF as an outline of several curves, and they would be half of the file.
function cutIntoDashes(path) {
  const pattern = path.getAttribute("stroke-dasharray").split(" ").map(Number);
  const lines = path.getAttribute("d");
  if (!pattern.every((length) => length > 0) || !/^(M[-.\d ]+(L[-.\d ]+)+Z?)+$/.test(lines)) {
    return;
  }
  let dashes = "";
  for (const line of lines.split("M").slice(1)) {
    const points = line.split("L").map((point) => point.split(" ").map(parseFloat));
    let [[x, y], turn, left] = [points[0], 0, pattern[0]]; // the pen is down for each even turn
    dashes += `M${x} ${y}`;
    for (const [toX, toY] of [...points.slice(1), ...(line.endsWith("Z") ? [points[0]] : [])]) {
      let length = Math.hypot(toX - x, toY - y);
      while (length > left) {
        [x, y] = [x + ((toX - x) * left) / length, y + ((toY - y) * left) / length];
        dashes += `${turn % 2 ? "M" : "L"}${x.toFixed(3)} ${y.toFixed(3)}`;
        length -= left;
        left = pattern[++turn % pattern.length];
      }
      [x, y, left] = [toX, toY, left - length];
      dashes += turn % 2 ? "" : `L${x} ${y}`;
    }
  }
  if (path.getAttribute("fill") !== "none") {
    const area = path.cloneNode();
    area.setAttribute("stroke", "none");
    path.before(area);
    path.setAttribute("fill", "none");
  }
  path.setAttribute("d", dashes);
  path.removeAttribute("stroke-dasharray");
}

function settled(image) {
  return new Promise((resolve) => ["load", "error"].forEach((event) => image.addEventListener(event, resolve)));
}

// <div class="running" data-footer="Test 1"> gives the stylesheet's string(footer) its text.
function setRunningStrings() {
  for (const [name, text] of Object.entries(document.querySelector(".running")?.dataset ?? {})) {
    document.documentElement.style.setProperty(`--string-${name}`, `"${CSS.escape(text)}"`);
  }
}

// A browser cuts off what hangs into a side margin, as the marks do, and shrinks every page if one line is too wide,
// which would spoil a chart's scale. So part of each margin moves from the page into the document, which is clipped.
function openSideMargins() {
  const sides = ["margin-left", "margin-right"];
  const margins = [...pageRules(document.styleSheets)]
    .flatMap(({ style }) => sides.map((side) => ({ style, side, length: style.getPropertyValue(side) })))
    .filter(({ length }) => length);
  const lengths = margins.map(({ length }) => length);
  const canMove = lengths.every((length) => /^[\d.]+(mm|cm|in|pt|pc|px)$/.test(length));
  const moved = canMove ? `min(${lengths.join(", ")})` : "0px";
  for (const { style, side, length } of margins) {
    style.setProperty(side, `calc(${length} - ${moved})`);
  }
  const sheet = document.createElement("style");
  sheet.id = "side-margins";
  sheet.textContent = `
    html { padding: 0 ${moved}; contain: paint }
    body { position: relative; display: flow-root }
    @page {
      @top-left { margin-left: ${moved} } @bottom-left { margin-left: ${moved} }
      @top-right { margin-right: ${moved} } @bottom-right { margin-right: ${moved} }
      @top-center { padding: 0 ${moved}; box-sizing: border-box }
      @bottom-center { padding: 0 ${moved}; box-sizing: border-box }
    }`;
  document.head.append(sheet);
}

function* pageRules(sheetsOrRules) {
  for (const entry of sheetsOrRules) {
    if (entry instanceof CSSPageRule) {
      yield entry;
    } else {
      yield* pageRules(rulesIn(entry.styleSheet ?? entry));
    }
  }
}

function rulesIn(sheetOrRule) {
  try {
    return sheetOrRule.cssRules ?? [];
  } catch {
    return []; // a stylesheet that was not loaded
  }
}

// A browser takes "break-before: right" for any new page. A link to such a place puts its name in the PDF, so that
// qgen can see which page it is on, and ask for a blank one before it.
function nameRightHandPages(afterBlank) {
  const starts = [...document.body.querySelectorAll("section, article, div, h1, h2")].filter((element) =>
    ["right", "recto"].includes(getComputedStyle(element).breakBefore),
  );
  return starts.map((element, index) => {
    const name = `right-hand-${index}`;
    element.insertAdjacentHTML("afterbegin", `<a hidden href="#${name}"></a><div id="${name}"></div>`);
    if (afterBlank.includes(name)) {
      element.insertAdjacentHTML("beforebegin", '<div style="break-before: page; height: 1px"></div>');
    }
    return name;
  });
}

// A character that no font has is drawn as the same box as a code that is no character.
function missingCharacters() {
  const used = new Map(); // the characters that are set in each font family
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    for (const character of data.match(/[^\0-\x7f\p{Z}\p{Cc}\p{Default_Ignorable_Code_Point}]/gu) ?? []) {
      const family = getComputedStyle(parentElement).fontFamily;
      used.set(family, (used.get(family) ?? new Set()).add(character));
    }
  }
  const known = (globalThis.drawnCharacters ??= {}); // it lasts while documents are written over one another
  const drawn = (family, character) => (known[`${family} ${character}`] ??= draw(family, character));
  return [...used].flatMap(([family, characters]) =>
    [...characters].filter((character) => drawn(family, character) === drawn(family, "\u{10ffff}")),
  );
}

function draw(family, character) {
  const canvas = new OffscreenCanvas(32, 32).getContext("2d", { willReadFrequently: true });
  canvas.font = `16px ${family}`;
  canvas.fillText(character, 8, 22);
  return new Uint32Array(canvas.getImageData(0, 0, 32, 32).data.buffer).join();
}
