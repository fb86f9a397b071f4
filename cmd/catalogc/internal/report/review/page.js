// The list of findings, its filters and keys, and the chosen finding.

const [filters, list, detail] = ["filters", "list", "detail"].map((id) => document.getElementById(id));
const counts = [...document.querySelectorAll("#counts button")];

// A finding's standing is its severity while it is open, and then its status.
const standings = counts.map((button) => button.value);
const standingOf = (finding) => (finding.status === "open" ? finding.severity : finding.status);

// searchKey forgives spacing and case, as a look-up in a bundle does.
const searchKey = (text) => text.toLowerCase().replace(/\s+/g, "");

const entries = data.findings
  .map((finding) => ({
    finding,
    key: [...finding.parts, finding.subject, finding.id].map(searchKey).join("\n"),
    facets: {
      vendor: [finding.vendor],
      rule: [finding.rule, ...(finding.other_rules ?? [])],
      status: [finding.status, standingOf(finding), finding.age],
    },
  }))
  .sort((a, b) => rank(a.finding) - rank(b.finding));

let shown = [];
let chosen;

// rank puts what is open before what is decided, then the new before the old, then the gravest first.
function rank(finding) {
  return 100 * (finding.status !== "open") + 10 * (finding.age === "old") + standings.indexOf(standingOf(finding));
}

function change(finding) {
  const suggested = finding.status !== "accepted" && finding.suggested;
  return html("span", { class: "change" }, html("b", {}, finding.printed), suggested && [" → ", html("ins", {}, suggested)]);
}

function listItem(entry, i) {
  const { finding } = entry;
  return html("li", { id: `finding-${i}`, role: "option", class: standingOf(finding), click: () => choose(entry) },
    html("strong", {}, finding.subject),
    finding.title ? change(finding) : html("span", {}),
    html("span", { class: "what" }, finding.title || finding.message),
    html("span", { class: "standing" }, finding.age === "new" && html("em", {}, "new "), standingOf(finding)));
}

function addOptions(name, order) {
  const tally = new Map();
  for (const { facets } of entries) {
    for (const value of new Set(facets[name])) if (value) tally.set(value, (tally.get(value) ?? 0) + 1);
  }
  const values = order?.filter((value) => tally.has(value)) ?? [...tally.keys()].sort();
  fill(filters.elements[name], {}, values.map((value) => html("option", { value }, `${value} (${tally.get(value)})`)));
  return tally;
}

function applyFilters() {
  const wanted = searchKey(filters.elements.search.value);
  const facets = ["vendor", "rule", "status"].map((name) => [name, filters.elements[name].value]).filter(([, value]) => value);
  shown = entries.filter((entry) => entry.key.includes(wanted) && facets.every(([name, value]) => entry.facets[name].includes(value)));
  list.replaceChildren();
  fill(list, {}, shown.map((entry) => entry.item));
  document.getElementById("shown").textContent = `${shown.length} of ${entries.length}`;
  for (const button of counts) button.setAttribute("aria-pressed", button.value === filters.elements.status.value);
  choose(shown.includes(chosen) ? chosen : shown[0]);
}

function choose(entry) {
  chosen?.item.removeAttribute("aria-selected");
  chosen = entry;
  if (!entry) {
    list.removeAttribute("aria-activedescendant");
    detail.replaceChildren(html("p", { class: "empty" }, entries.length > 0 ? "No finding matches the filters." : "No rule objects to any figure."));
    return;
  }
  entry.item.setAttribute("aria-selected", true);
  list.setAttribute("aria-activedescendant", entry.item.id);
  entry.item.scrollIntoView({ block: "nearest" });
  if (detail.contains(document.activeElement)) list.focus();
  detail.replaceChildren(findingView(entry.finding));
  detail.scrollTop = 0;
  try {
    history.replaceState(null, "", anchorOf(entry));
  } catch {
    // A sandboxed preview, or a held key, may be refused the address bar.
  }
}

function anchorOf({ finding }) {
  return `#${encodeURIComponent(finding.id).replaceAll("%2F", "/")}`;
}

function findingView(finding) {
  const rule = data.rules.find(({ id }) => id === finding.rule);
  const maxParts = 8;
  const parts = finding.parts.slice(0, maxParts).join(", ") + (finding.parts.length > maxParts ? ` and ${finding.parts.length - maxParts} more` : "");
  const facts = [["Vendor", finding.vendor], ["Feeds", parts], ["Likely slip", finding.slip], ["Also", finding.other_rules?.join(", ")]];
  return html("article", { class: standingOf(finding) },
    html("div", { class: "lead" },
      html("p", { class: "rule" },
        html("b", { class: "tag" }, capitalized(standingOf(finding))),
        finding.age && html("b", { class: `tag ${finding.age}` }, capitalized(finding.age)),
        html("code", {}, finding.rule), html("span", { title: rule?.doc.replaceAll("\n", " ") }, rule?.summary)),
      html("h2", {}, finding.title ? capitalized(finding.message) : finding.message),
      html("dl", {}, facts.filter(([, text]) => text).map(([name, text]) => html("div", {}, html("dt", {}, name), html("dd", {}, text))))),
    html("div", { class: "pair" }, evidenceCards(finding)),
    html("div", { class: "pair" }, finding.plot && plotCard(finding), decisionCard(finding)));
}

function step(by) {
  choose(shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(chosen) + by))]);
}

const arrows = { ArrowDown: () => step(1), ArrowUp: () => step(-1) };
const listKeys = { ...arrows, PageDown: () => step(10), PageUp: () => step(-10), Home: () => step(-Infinity), End: () => step(Infinity) };
const searchKeys = { ...arrows, Enter: () => list.focus() };
const pageKeys = {
  j: () => step(1),
  k: () => step(-1),
  "/": () => filters.elements.search.select(),
  c: () => document.getElementById("copy")?.click(),
};

function keysOf(target) {
  if (target === filters.elements.search) return searchKeys;
  if (target.matches("select, input:not([type=radio])")) return { Escape: () => list.focus() };
  return target === list ? { ...pageKeys, ...listKeys } : pageKeys;
}

function followAnchor() {
  const entry = entries.find((candidate) => anchorOf(candidate) === location.hash);
  if (entry && !shown.includes(entry)) filters.reset();
  chosen?.item.removeAttribute("aria-selected");
  chosen = entry ?? chosen;
  applyFilters();
}

function start() {
  entries.forEach((entry, i) => (entry.item = listItem(entry, i)));
  addOptions("vendor");
  addOptions("rule");
  const statuses = addOptions("status", ["open", "new", "old", ...standings]);
  for (const button of counts) {
    button.disabled = !statuses.has(button.value);
    button.addEventListener("click", () => {
      filters.elements.status.value = filters.elements.status.value === button.value ? "" : button.value;
      applyFilters();
    });
  }
  fill(filters, { input: applyFilters, submit: (event) => event.preventDefault() }, []);
  addEventListener("hashchange", followAnchor);
  addEventListener("keydown", (event) => {
    const act = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing) && keysOf(event.target)[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  });
  document.getElementById("theme").addEventListener("click", () => {
    const { style } = document.documentElement;
    const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
  });
  followAnchor();
  list.focus({ preventScroll: true });
}

start();
