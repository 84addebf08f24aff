// The data, and how elements are made. Text only ever becomes a text node, so it needs no escaping.

const data = JSON.parse(document.getElementById("data").textContent);

/** `spec` is a tag and classes, as in "div.line". A function in `attributes` is an event handler. */
function build(create, spec, attributes, children) {
  const [tag, ...classes] = spec.split(".");
  const element = create(tag);
  element.classList.add(...classes.filter(Boolean));
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  return fill(element, children);
}

/** Replaces an element's contents. Lists may nest, and `null`, `undefined` and `false` are skipped. */
function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child != null && child !== false) element.append(child);
  }
  return element;
}

function html(spec, attributes = {}, ...children) {
  return build((tag) => document.createElement(tag), spec, attributes, children);
}

function svg(spec, attributes = {}, ...children) {
  return build((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag), spec, attributes, children);
}

function button(label, title, click) {
  return html("button", { title, click }, label);
}

/** A titled box whose `body` scrolls. */
function pane(name, title, body, ...tools) {
  return html(`section.pane.${name}`, {}, html("h2", {}, html("span.title", {}, title), tools), body);
}

function shorten(text, limit) {
  const characters = [...text];
  return characters.length > limit ? characters.slice(0, limit - 1).join("") + "…" : text;
}

function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function placeText(place) {
  return `${place.file.split(/[/\\]/).pop()}:${place.line}`;
}

/** Scrolls `scroller` to put `element` in its middle, along each axis on which it is near or past an edge. */
function reveal(scroller, element, sideways = false) {
  const [outer, inner] = [scroller, element].map((each) => each.getBoundingClientRect());
  const margin = Math.min(60, outer.height / 8);
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    scroller.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (sideways && (inner.left < outer.left || inner.right > outer.right)) {
    scroller.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

/** Takes a class from everything under `root`. */
function clearClass(root, name) {
  for (const element of root.querySelectorAll(`.${name}`)) element.classList.remove(name);
}

/** The part of the address after `#`, which lets a link or a slide open the page where it was. */
const address = {
  get: (name) => new URLSearchParams(location.hash.slice(1)).get(name),
  set(name, value) {
    const fields = new URLSearchParams(location.hash.slice(1));
    if (value === null) fields.delete(name);
    else fields.set(name, value);
    try {
      history.replaceState(null, "", `#${fields}`);
    } catch {
      // Some browsers limit how often the address may change, and a held key gets there.
    }
  },
};
