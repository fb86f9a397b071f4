// The source table of a finding, and its witnesses.

// evidenceCards returns the source card and the witness card, which chooses the cell that the source card shows.
function evidenceCards(finding) {
  const source = html("section", { class: "card source" });
  const buttons = [finding, ...finding.witnesses].map((witness, i) => witnessButton(finding, witness, i, () => choose(i)));

  function choose(chosen) {
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
    source.replaceChildren(...sourceView(finding, chosen));
    requestAnimationFrame(() => centreOnMark(source));
  }
  choose(0);
  if (finding.witnesses.length === 0) return [source];
  return [source, card("witnesses", "Witnesses", html("div", { class: "scroll" }, buttons))];
}

function witnessButton(finding, witness, i, click) {
  const name = witness.size ? `${witness.series} size ${witness.size}` : witness.parts?.[0] ?? witness.series;
  const says = witness.implies || witness.printed;
  const stance = i === 0 ? "own" : finding.suggested && says === finding.suggested ? "agrees" : "";
  const place = finding.cells[i].place;
  return html("button", { class: stance, click, title: plain(place) },
    html("span", {}, name ?? (i === 0 ? "This cell" : "Cell")),
    html("b", {}, says !== witness.printed && html("small", {}, `${witness.printed} → `), says),
    html("code", {}, witness.field && witness.field !== finding.field && `${witness.field} · `, place.replace(/^.*\//, "")));
}

function sourceView(finding, chosen) {
  const { place, at } = finding.cells[chosen];
  const title = html("h3", {}, chosen === 0 ? "Source" : "Source of the witness", html("code", {}, place));
  if (!at) return [title, html("p", { class: "empty" }, "There is no table to show for this place.")];

  const table = data.tables[at.table];
  const marks = new Map();
  finding.cells.forEach((cell, i) => {
    if (cell.at?.table !== at.table || marks.has(`${cell.at.row} ${cell.at.column}`)) return;
    marks.set(`${cell.at.row} ${cell.at.column}`, `${i === 0 ? "marked" : "witness"}${i === chosen ? " chosen" : ""}`);
  });
  const width = table.rows[at.row].cells.length;
  const omitted = (count) => count > 0 &&
    html("tr", { class: "omitted" }, html("td", { colspan: width + 1 }, `${count} more ${count === 1 ? "row" : "rows"}`));
  return [title, html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Source table" },
    html("table", { class: table.code && "code" },
      table.heading && html("caption", {}, table.heading),
      html("thead", {}, tableRows(table, 0, table.header - 1, "th", marks, at)),
      html("tbody", {},
        omitted(at.first - table.header),
        tableRows(table, at.first, at.last, "td", marks, at),
        omitted(table.length - 1 - at.last))))];
}

// tableRows draws a stretch of rows. A merge that begins above the stretch begins again in its first row.
function tableRows(table, first, last, tag, marks, at) {
  const rows = [];
  let above = [];
  for (let i = first; i <= last; i++) {
    const { number, cells, merges = "" } = table.rows[i];
    const row = html("tr", { class: i === at.row && "current" }, html("th", { scope: "row" }, number));
    const owners = [];
    cells.forEach((text, j) => {
      const owner = merges[j] === "<" ? owners[j - 1] : merges[j] === "^" && above[j];
      if (!owner) {
        owners[j] = row.appendChild(html(tag, { class: marks.get(`${i} ${j}`) }, text));
        return;
      }
      owners[j] = owner;
      if (merges[j] === "^") owner.rowSpan++;
      else if (owner.parentNode === row) owner.colSpan++;
    });
    above = owners;
    rows.push(row);
  }
  return rows;
}

function centreOnMark(source) {
  const [frame, mark] = [source.querySelector(".scroll"), source.querySelector("table:not(.code) .chosen")];
  if (!mark) return;
  const [outer, inner] = [frame.getBoundingClientRect(), mark.getBoundingClientRect()];
  if (inner.right > outer.right) frame.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  if (inner.bottom > outer.bottom) frame.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}
