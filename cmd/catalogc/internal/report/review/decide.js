// The errata command that decides a finding.

const actions = {
  correct: { label: "Correct", hint: "Change the figure. This needs two witnesses for the new value, or a proof.", value: "Right value" },
  dispute: { label: "Dispute", hint: "Ship the figure as printed, flagged as doubtful.", value: "Rival value" },
  accept: { label: "Accept", hint: "The figure is odd, but right." },
};

// What to do about the findings that no erratum settles.
const remedies = {
  version: (finding) => finding.suggested
    ? `Set the version in catalog.yaml to ${finding.suggested} or higher. “catalogc diff” lists every change.`
    : "There is no earlier data to compare with, so choose the version by hand.",
  accident: () => "Undo the change or, if it is meant, record why with the “catalogc confirm” command above.",
  erratum: (finding) => `Edit or remove the entry at ${finding.cells[0].place}.`,
};

// drafts keeps what was typed for each finding while the page is open.
const drafts = new Map();

// shellWord quotes a word for a POSIX shell. Control codes are spelled out, so that pasting them is harmless.
function shellWord(word) {
  if (/^[\w./:,+@%-]+$/.test(word)) return word;
  const anyCode = /[\p{Cc}\p{Bidi_Control}]/gu;
  if (!word.match(anyCode)) return `'${word.replaceAll("'", "'\\''")}'`;
  const bytes = (code) => Array.from(new TextEncoder().encode(code), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `$'${word.replace(/['\\]/g, "\\$&").replace(anyCode, bytes)}'`;
}

function errataWords(finding, { action, value, proof, reasons }) {
  const flags = [
    data.workspace !== "catalogs" && ["--src", data.workspace],
    ["--reason", reasons[action]],
    actions[action].value && value && ["--value", value],
    action === "correct" && proof && ["--proof", proof],
  ].filter(Boolean).flat();
  const rest = finding.id.startsWith("-") ? [...flags, "--", finding.id] : [finding.id, ...flags];
  return ["catalogc", "errata", action, ...rest].map(shellWord);
}

// oneLine keeps an input, which drops line ends, from fusing the figures of two lines.
const oneLine = (text) => text.replace(/\s*[\r\n]\s*/g, " ");

function newDraft(finding) {
  const objection = finding.message.slice(finding.message.indexOf("; ") + 1).trim();
  const reason = oneLine([objection, finding.slip].filter(Boolean).join("; "));
  const witnesses = finding.witnesses.filter((witness) => witness.implies && witness.implies === finding.suggested);
  const action = witnesses.length > 1 ? "correct" : finding.rule === "coverage" ? "accept" : "dispute";
  return { action, value: oneLine(finding.suggested), proof: "", reasons: { correct: reason, dispute: reason, accept: "" } };
}

function decisionCard(finding) {
  if (finding.status !== "open") {
    const facts = [["Reason", finding.reason], ["Value", finding.status !== "accepted" && finding.suggested], ["Proof", finding.proof]];
    return card("decision", finding.rule === "accident" ? "Confirmed as meant" : `${capitalized(finding.status)} by an erratum`,
      html("dl", {}, facts.filter(([, text]) => text).map(([name, text]) => [html("dt", {}, name), html("dd", {}, text)])));
  }
  const advice = (text) => card("decision", "What to do", html("p", {}, text));
  if (Object.hasOwn(remedies, finding.rule)) return advice(remedies[finding.rule](finding));
  if (!data.workspace) return advice("Errata are kept in a workspace. “catalogc import” copies this file into one.");
  if (!drafts.has(finding)) drafts.set(finding, newDraft(finding));
  return card("decision", "Decide",
    finding.rule === "coverage" && html("p", {}, "As a rule, the remedy is in a manifest: map this, or skip it with a reason."),
    decisionForm(finding, drafts.get(finding)));
}

function decisionForm(finding, draft) {
  const field = (name, label, placeholder) =>
    html("label", { class: name }, html("span", {}, label), html("input", { name, placeholder, autocomplete: "off" }));
  const choices = Object.entries(actions).map(([value, { label }]) =>
    html("label", {}, html("input", { type: "radio", name: "decision", value }), label));
  const [hint, command] = [html("p", { class: "hint" }), html("code", { id: "command" })];
  const copy = html("button", { id: "copy", "aria-live": "polite" });
  const form = html("form", { input: edit, submit },
    html("div", { class: "choices", role: "radiogroup", "aria-label": "Decision" }, choices), hint,
    field("value", "Value"), field("proof", "Proof", "Arithmetic, if there are no two witnesses"), field("reason", "Reason", "Why, for whoever reads the errata"),
    html("div", { class: "command" }, command, copy));
  const { decision, value, proof, reason } = form.elements;

  function show() {
    const action = actions[draft.action];
    hint.textContent = action.hint;
    value.parentNode.hidden = !action.value;
    value.previousSibling.textContent = action.value;
    proof.parentNode.hidden = draft.action !== "correct";
    [reason.required, value.required] = [true, draft.action === "correct"];
    command.replaceChildren();
    fill(command, {}, errataWords(finding, draft).map((word, i) => [i > 0 && " ", html("span", { class: !word.includes(" ") && "unbroken" }, word)]));
    copy.textContent = "Copy";
  }
  function edit() {
    if (decision.value !== draft.action) reason.value = draft.reasons[decision.value];
    Object.assign(draft, { action: decision.value, value: value.value, proof: proof.value });
    draft.reasons[draft.action] = reason.value;
    show();
  }
  async function submit(event) {
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(command.textContent);
      copy.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(command); // a page served over plain HTTP has no clipboard
      copy.textContent = "Selected";
    }
  }
  [decision.value, value.value, proof.value, reason.value] = [draft.action, draft.value, draft.proof, draft.reasons[draft.action]];
  show();
  return form;
}
