// The plot of a figure over size and, below it, of how far the figure strays from the related series.

const plotFrame = { width: 640, left: 58, right: 14, top: 12, bottom: 200, stripTop: 236, stripBottom: 274 };

// sizesAround is how many sizes are plotted on either side of the finding's.
const sizesAround = 12;

const numeral = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 }).format;

function plotCard(finding) {
  const { plot, size } = finding;
  const curves = plottedCurves(finding);
  const own = new Map(curves[0].points);
  const sizes = [...own.keys()];
  const frame = plotFrame;
  const x = scale(sizes, frame.left + 16, frame.width - frame.right - 16, true);
  const marks = [["suggested", plot.suggested], ["printed", own.get(size)]].filter(([, value]) => value !== undefined);
  const figures = [...curves.flatMap((c) => c.points.map(([, value]) => value)), ...marks.map(([, value]) => value)];
  const y = scale(figures, frame.bottom - 8, frame.top + 8, Math.max(...figures) > 8 * Math.min(...figures));
  const strays = straying(own, curves.slice(1));
  const hasStrip = strays.length > 0;
  const floor = hasStrip ? frame.stripBottom : frame.bottom;
  const name = (curve) => curve.names.join(" = ");

  return card("plot", [`${capitalized(finding.title)} over size`, html("code", {}, [plot.unit, y.isLog && "log scale"].filter(Boolean).join(", "))],
    svg("svg", { viewBox: `0 0 ${frame.width} ${floor + 24}`, role: "img", "aria-label": plain(`${finding.title} of ${curves.map(name).join(", ")} over size`) },
      svg("rect", { class: "band", x: x(size) - 11, width: 22, y: frame.top, height: floor - frame.top, rx: 4 }),
      y.ticks().map((tick) => gridLine(y(tick), numeral(tick))),
      sizeLabels(sizes, size, x, floor + 17),
      curves.map((curve, i) => line(curve.points, x, y, i, name(curve), plot.unit)).reverse(),
      marks.map(([kind, value]) => svg("circle", { class: kind, cx: x(size), cy: y(value), r: 4.5 })),
      hasStrip && strip(strays, size, x)),
    html("ul", { class: "legend" },
      curves.map((curve, i) => html("li", { class: `curve${i}` }, name(curve))),
      marks.toReversed().map(([kind]) => html("li", { class: kind }, kind === "suggested" && finding.status === "corrected" ? "corrected" : kind))));
}

// plottedCurves cuts the curves to the sizes around the finding's, and shows its own figure as printed.
// A related curve that another would hide lends that one its name.
function plottedCurves({ plot, size, vendor }) {
  const [own, ...others] = plot.curves.map((i) => data.curves[i]);
  const at = own.points.findIndex(([s]) => s === size);
  const ownPoints = own.points
    .slice(Math.max(0, at - sizesAround), at + sizesAround + 1)
    .map(([s, value]) => [s, s === size ? plot.printed ?? value : value]);
  const related = [];
  for (const other of others) {
    const points = other.points.filter(([s]) => s >= ownPoints[0][0] && s <= ownPoints.at(-1)[0]);
    const name = other.vendor === vendor ? other.series : `${other.vendor} ${other.series}`;
    if (points.length === 0) continue;
    const cover = related.find((curve) => points.every(([s, value]) => curve.figures.get(s) === value));
    if (cover) cover.names.push(name);
    else related.push({ names: [name], points, figures: new Map(points) });
  }
  return [{ names: [own.series], points: ownPoints }, ...related];
}

// scale maps the range of some values to pixels. It is logarithmic if that is wanted and possible.
function scale(values, from, to, wantLog) {
  let [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === high) [low, high] = [low - (Math.abs(low) / 10 || 1), high + (Math.abs(high) / 10 || 1)];
  const isLog = wantLog && low > 0;
  const warp = isLog ? Math.log : (value) => value;
  const place = (value) => from + ((to - from) * (warp(value) - warp(low))) / (warp(high) - warp(low));
  return Object.assign(place, { isLog, ticks: () => (isLog ? logTicks : linearTicks)(low, high) });
}

function linearTicks(low, high) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = power * [1, 2, 5, 10].find((n) => (high - low) / (n * power) <= 5);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step + 0);
}

function logTicks(low, high) {
  const ticks = [];
  for (let exponent = Math.floor(Math.log10(low)); 10 ** exponent <= high; exponent++) {
    ticks.push(...(high > 300 * low ? [1] : [1, 2, 5]).map((n) => n * 10 ** exponent));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

const gridLine = (y, label) => [
  svg("line", { class: "grid", x1: plotFrame.left, x2: plotFrame.width - plotFrame.right, y1: y, y2: y }),
  svg("text", { x: plotFrame.left - 8, y: y + 4, "text-anchor": "end" }, label),
];

// sizeLabels leaves out those that would touch a neighbour.
function sizeLabels(sizes, chosen, x, y) {
  const labelled = [chosen];
  for (const size of sizes) {
    if (labelled.every((other) => Math.abs(x(other) - x(size)) > 24)) labelled.push(size);
  }
  return [
    svg("text", { x: plotFrame.left - 8, y, "text-anchor": "end" }, "size"),
    labelled.map((size) => svg("text", { class: size === chosen && "chosen", x: x(size), y, "text-anchor": "middle" }, numeral(size))),
  ];
}

const line = (points, x, y, index, name, unit = "") =>
  svg("g", { class: `curve curve${index}` },
    svg("polyline", { points: points.map(([size, value]) => `${x(size)},${y(value)}`).join(" ") }),
    points.map(([size, value]) =>
      svg("circle", { cx: x(size), cy: y(value), r: 2.5 }, svg("title", {}, `${name} size ${numeral(size)}: ${numeral(value)} ${unit}`))));

// median takes, of two middle values, the one nearer to zero.
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return Math.abs(low) <= Math.abs(high) ? low : high;
}

// straying returns, for each size, the percentage by which a curve departs from its usual ratio
// to the related series. They vote, so that a misprint in one of them does not show as the curve's own.
function straying(own, related) {
  const votes = new Map();
  for (const { names, points } of related) {
    const ratios = points.filter(([size, value]) => value !== 0 && own.get(size) / value > 0).map(([size, value]) => [size, own.get(size) / value]);
    if (ratios.length < 3) continue;
    const usual = median(ratios.map(([, ratio]) => ratio));
    for (const [size, ratio] of ratios) votes.set(size, [...(votes.get(size) ?? []), ...names.map(() => 100 * (ratio / usual - 1))]);
  }
  return [...votes].map(([size, percents]) => [size, median(percents)]);
}

const percentage = new Intl.NumberFormat("en", { maximumFractionDigits: 0, signDisplay: "exceptZero" }).format;

function strip(strays, chosen, x) {
  const y = scale([0, 5, ...strays.map(([, percent]) => percent)], plotFrame.stripBottom - 4, plotFrame.stripTop + 4, false);
  return [
    svg("text", { x: plotFrame.left, y: plotFrame.stripTop - 8 }, "Departure from the related series"),
    gridLine(y(0), "0%"),
    strays.map(([size, percent]) => {
      const [top, height] = [Math.min(y(0), y(percent)), Math.abs(y(percent) - y(0))];
      const onLeft = x(size) > plotFrame.width - 70;
      return svg("g", { class: size === chosen ? "stray chosen" : "stray" },
        svg("rect", { x: x(size) - 5, y: top - 0.75, width: 10, height: height + 1.5, rx: 1 }, svg("title", {}, `size ${numeral(size)}: ${percentage(percent)}%`)),
        size === chosen && svg("text", { class: "chosen", x: x(size) + (onLeft ? -15 : 15), y: top + height / 2 + (height < 12 ? -4 : 4), "text-anchor": onLeft && "end" }, `${percentage(percent)}%`));
    }),
  ];
}
