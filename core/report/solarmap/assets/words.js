// Words and numbers in the visitor's language, and elements that hold them as text, never as markup.
let language, words;

function useLanguage(code) {
  language = document.documentElement.lang = code;
  words = site.words[code];
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = words[node.dataset.word];
}

function say(key, values = {}) {
  return words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

function number(value, decimals = 0) {
  const [point, group] = words.marks;
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split(".");
  const sign = value < 0 && Number(value.toFixed(decimals)) ? "−" : "";
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? point + fraction : "");
}

// With no more decimals than it needs.
function shortNumber(value, fewest, most) {
  let decimals = fewest;
  while (decimals < most && Number(value.toFixed(decimals)) !== Number(value.toFixed(most))) decimals++;
  return number(value, decimals);
}

const SVG_TAGS = ["svg", "path", "text"];

// A child is a text or an element; one that is false, null or empty is left out.
function make(tag, attributes = {}, ...children) {
  const node = SVG_TAGS.includes(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat().filter(Boolean));
  return node;
}

function byId(id) {
  return document.getElementById(id);
}
