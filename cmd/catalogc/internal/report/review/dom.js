// The page's data, and the only way in which the other scripts make elements.

const data = JSON.parse(document.getElementById("data").textContent);

// Control codes and changes of writing direction, but not line ends and tabs.
const codes = /(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu;

const hex = (char, digits) => char.codePointAt(0).toString(16).padStart(digits, "0");

const plain = (text) => String(text).replace(codes, (code) => (code < "\x80" ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`));

const isPresent = (value) => value !== undefined && value !== null && value !== false && value !== "";

// fill sets attributes and listeners, and appends children. A string only ever becomes a text node.
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (isPresent(value)) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity).filter(isPresent)) {
    element.append(child instanceof Node ? child : plain(child));
  }
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const card = (name, title, ...children) => html("section", { class: `card ${name}` }, html("h3", {}, title), children);

const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);
