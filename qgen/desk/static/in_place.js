// Makes one element like another, and keeps each node that can stay. So the focus, half-typed text, an open <details>
// and a click that is under way all outlast the change. An element that comes marked data-kept keeps what it holds:
// only its data attributes change.

export function makeLike(own, next) {
  if (own.nodeType !== Node.ELEMENT_NODE) {
    if (own.nodeValue !== next.nodeValue) own.nodeValue = next.nodeValue;
  } else if (next.hasAttribute("data-kept")) {
    Object.assign(own.dataset, next.dataset);
  } else if (!own.isEqualNode(next)) {
    copyAttributes(own, next);
    copyChildren(own, next);
  }
}

function copyAttributes(own, next) {
  const isUsers = (name) => name === "open" && own.localName === "details";
  for (const { name } of [...own.attributes]) {
    if (!next.hasAttribute(name) && !isUsers(name)) own.removeAttribute(name);
  }
  for (const attribute of next.attributes) {
    if (own.getAttribute(attribute.name) !== attribute.value && !isUsers(attribute.name)) {
      own.setAttributeNode(attribute.cloneNode());
    }
  }
}

/** A form's `id` would be hidden by a field of that name. */
const kindOf = (node) => `${node.nodeName} ${node.getAttribute?.("id") ?? ""} ${node.getAttribute?.("action") ?? ""}`;

function copyChildren(own, next) {
  const spare = new Map();
  for (const child of own.childNodes) spare.set(kindOf(child), [...(spare.get(kindOf(child)) ?? []), child]);
  const children = [...next.childNodes].map((wanted) => {
    const child = spare.get(kindOf(wanted))?.shift();
    if (child) makeLike(child, wanted);
    return child ?? wanted;
  });
  for (const child of [...spare.values()].flat()) child.remove();
  // Text is moved around the elements, since an element that moves loses the focus.
  const elements = children.filter((child) => child.nodeType === Node.ELEMENT_NODE);
  elements.forEach((child, at) => own.children[at] === child || own.insertBefore(child, own.children[at] ?? null));
  children.reduceRight((after, child) => {
    if (child.nodeType !== Node.ELEMENT_NODE && (child.parentNode !== own || child.nextSibling !== after)) {
      own.insertBefore(child, after);
    }
    return child;
  }, null);
}
