// What is said in words: the headings, the lists at the side, and the details of a community.
const PAGE = 200, MOST_MATCHES = 30;

// Fill a list a page at a time. `rowFor` makes the row of an item.
function fillList(list, items, rowFor, from = 0) {
  const rows = items.slice(from, from + PAGE).map(rowFor), rest = items.length - from - PAGE;
  if (!from) list.replaceChildren();
  list.append(...rows);
  if (from) rows[0].focus();
  else list.scrollTop = 0;
  const more = ({ target }) => { target.remove(); fillList(list, items, rowFor, from + PAGE); };
  if (rest > 0) list.append(element("button", { class: "more", click: more }, `${number(rest)} more`));
  oneStop(list);
}

function communityRow(node, colour, note, indent = 0) {
  const dot = element("i", { class: doubtsOf(node) }), match = matchOf(node);
  dot.style.cssText = `background: ${colour}; margin-left: ${Math.min(indent, 10) * 10}px`;
  return element("a", { href: `#${node.id}`, title: labelOf(node), "data-id": node.id }, dot,
    element("span", {}, labelOf(node), ...(match ? [element("em", {}, `F1 ${match.f1} with ${match.name}`)] : [])),
    element("small", {}, note));
}

function memberRow(node, v) {
  const row = element("button", { "data-vertex": v }, element("span", {}, data.names[v]));
  if (data.modes) row.append(element("small", {}, modeName(data.modes.of[v])));
  if (node.parent) row.append(element("meter", { value: strengthIn(node, v), "aria-hidden": true }));
  row.append(element("small", {}, node.parent ? strengthIn(node, v).toFixed(2) : number(data.degrees[v])));
  if (frequencyIn(node, v) !== null) row.append(element("output", {}, frequencyIn(node, v).toFixed(2)));
  return row;
}

// The method's own communities that hold v come first. Larger and smaller ones are not counted.
function showFound(v, allOthers) {
  const otherMatches = allOthers.slice(0, MOST_MATCHES);
  const which = allOthers.length > MOST_MATCHES ? `: the first ${MOST_MATCHES} of ${number(allOthers.length)}` : "";
  const firmness = (node) => [strengthIn(node, v), frequencyIn(node, v)].filter((x) => x !== null).map((x) => x.toFixed(2)).join(" · ");
  const found = v < 0 ? [] : holding(v), own = found.filter(isOwn).sort((a, b) => strengthIn(b, v) - strengthIn(a, v));
  const others = found.filter((node) => !isOwn(node)), first = others[0]?.level;
  const heading = (text, items) => (items.length ? [element("h4", {}, text)] : []);
  byId("found-title").textContent = v < 0 ? "No vertex matches"
    : `${data.names[v]} is in ${own.length ? counted(own.length, "community", "communities") : "no community"}`;
  byId("found").replaceChildren(
    ...heading(`Its strength${own.some((node) => frequencyIn(node, v) !== null) ? " · its frequency" : ""} in each`, own),
    ...own.map((node) => communityRow(node, "var(--soft)", firmness(node))),
    ...heading("Communities at other scales that hold it", others),
    ...others.map((node) => communityRow(node, "white", number(node.members.length), node.level - first)),
    ...heading(`Other vertices that match${which}`, otherMatches),
    ...otherMatches.map((w) => element("button", { class: "more", "data-vertex": w }, element("span", {}, data.names[w]))));
  oneStop(byId("found"));
}

function headingOf({ place, members, eq, z }, parts, depth) {
  const size = counted(members.length, "vertex", "vertices"), score = z === null ? "" : `, z = ${z}`;
  if (!data.divided[place]) return `${size}, ${place ? "undivided" : "no communities"}${score}`;
  const how = parts.length ? ` in ${counted(parts.length, "community", "communities")}` : "; its parts are left out";
  const placed = homesIn(parts).size, some = parts.length && placed < members.length ? `${number(placed)} of ` : "";
  return depth > 1 ? some + size + how : `${some}${size}${how}${eq === null ? "" : `, EQ ${eq.toFixed(4)}`}${score}`;
}

function factsOf(node, depth) {
  if (node.parent) return [labelOf(node), ...measuresOf(node)].join(" · ");
  if (data.levels[0] < 2) return "";
  if (state.parts.length === data.ownCount && state.parts.every(isOwn)) return "These are the communities that the method found.";
  if (data.hasScales && depth === 1) return "These are the broad communities. The result has the fine ones.";
  const own = `the ${counted(data.ownCount, "community", "communities")} that the method found`;
  return depth < data.ownLevel ? `This scale gathers ${own}.` : `This scale divides ${own}.`;
}

const evidenceOf = ({ place }) => number(data.evidence[place] < 10 ? data.evidence[place] : Math.round(data.evidence[place]));

// The classes that make a community look doubtful.
const doubtsOf = (node) => [data.evidence[node.place] ? "" : "no-evidence", isUnstable(node) ? "unstable" : ""].join(" ").trim();

function measuresOf(node) {
  const match = matchOf(node);
  const facts = [data.evidence[node.place] ? `evidence ${evidenceOf(node)} nats` : "no evidence beyond chance"];
  if (data.stability[node.place] !== null) facts.unshift(`stability ${data.stability[node.place].toFixed(2)}`);
  for (const measure of ["density", "conductance"]) {
    if (data[measure][node.place] !== null) facts.push(`${measure} ${data[measure][node.place].toFixed(3)}`);
  }
  if (match) facts.push(`best match ${match.name}: ${match.shared} of its ${counted(match.size, "vertex", "vertices")}, F1 ${match.f1}`);
  else if (data.truth) facts.push("no match in the truth");
  return facts;
}

// A community's enriched values, and the members that it shares with others.
function detailsOf(node, mostOverlaps, mostNames) {
  const overlaps = overlapsOf(node);
  const section = (title, kind, rows) => (rows.length ? [element("h4", {}, title), element("ul", { class: kind }, ...rows)] : []);
  const values = (data.enriched[node.place] ?? []).map(([attribute, value, count, fold, q]) => element("li", {},
    element("b", {}, `${attribute}: ${value}`), ` in ${counted(count, "member")}, ${fold} times as common as overall, q\u00a0`,
    q < 1e-3 ? "<\u00a00.001" : `=\u00a0${q.toFixed(3)}`));
  const rows = overlaps.slice(0, mostOverlaps).map(({ other, shared }) => {
    const names = shared.sort(byDegree).slice(0, mostNames).map((v) => data.names[v]).join(", ");
    return element("li", {}, element("a", { href: `#${other.id}` }, `#${other.id} ${shortened(themeOrLead(other))}`),
      `: ${names}`, shared.length > mostNames ? ` and ${number(shared.length - mostNames)} more` : "");
  });
  if (overlaps.length > mostOverlaps) rows.push(element("li", {}, `and ${number(overlaps.length - mostOverlaps)} more`));
  return [...section("Enriched values", "enriched", values),
    ...section(`Shares members with ${counted(overlaps.length, "community", "communities")}${scaleOf(node).name}`, "shared", rows)];
}

function showScores() {
  const levels = Object.entries(data.scores), row = (...cells) => element("tr", {}, ...cells);
  if (!levels.length) return;
  byId("scores").hidden = false;
  byId("scores").append(
    row(...["Against the truth", ...Object.keys(levels[0][1])].map((title) => element("th", { scope: "col" }, title))),
    ...levels.map(([level, scores]) => row(element("th", { scope: "row" }, level),
      ...Object.values(scores).map((score) => element("td", {}, score.toFixed(3))))));
}

function showTotals() {
  const [levels, depth] = data.levels;
  byId("totals").textContent = [
    counted(data.names.length, "vertex", "vertices"), counted(data.edgeCount, "edge"),
    levels < depth ? `the upper ${levels} of ${depth} levels, to keep this page small`
      : depth ? counted(depth, "level") : "no communities",
  ].join(" · ");
}
