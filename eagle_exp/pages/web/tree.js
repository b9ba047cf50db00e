// The hierarchy. Nodes are stored level by level, so each node's children follow one another.
const nodes = data.children.map((_, place) => ({
  place, id: place ? String(data.ids[place]) : "all", members: data.members[place] ?? data.names.map((_, v) => v),
  eq: data.eq[place], z: data.z[place], parent: null, level: 0, rank: 0,
}));
{
  let next = 1;
  for (const node of nodes) {
    node.children = nodes.slice(next, next += data.children[node.place]);
    node.children.forEach((child, rank) =>
      Object.assign(child, { parent: node, level: node.level + 1, rank }));
  }
  // A node's height is the number of levels below it.
  for (const node of [...nodes].reverse()) node.height = node.children.reduce((most, child) => Math.max(most, child.height + 1), 0);
}

const byDegree = (v, w) => data.degrees[w] - data.degrees[v] || v - w;
const colourAt = (index) => data.colours[index % data.colours.length];
const isOwn = (node) => node.place > 0 && Number(node.id) < data.ownCount;
const number = (value) => value.toLocaleString("en");
const shortened = (text) => (text.length > 26 ? text.slice(0, 25) + "…" : text);
const modeName = (mode) => data.modes.names[mode].replace(/^\d$/, "mode $&");
const pathTo = (node) => (node.parent ? [...pathTo(node.parent), node] : [node]);

// The communities `depth` levels below a node, and those that end above them, largest first.
// Several branches can lead to the same community. As in the run's tables, only the first counts.
function partsOf(node, depth) {
  let parts = node.children;
  if (depth < 2) return parts;
  for (let level = 1; level < depth; level++) parts = parts.flatMap((part) => (part.children.length ? part.children : [part]));
  const distinct = new Map(parts.sort((a, b) => b.place - a.place).map((part) => [part.members.join(), part]));
  return [...distinct.values()].sort((a, b) => b.members.length - a.members.length || a.id - b.id);
}

// The communities of the whole network among which a node's overlaps are counted, and their name.
const scales = new Map();
function scaleOf(node) {
  const isFinest = !data.divided[node.place] && data.levels[0] === data.levels[1];
  const name = isOwn(node) ? "" : isFinest ? " of the finest scale" : ` at level ${node.level}`;
  if (!scales.has(name)) {
    scales.set(name, name ? partsOf(nodes[0], isFinest ? nodes[0].height : node.level) : nodes.filter(isOwn));
  }
  return { name, communities: scales.get(name) };
}

// A community goes by its id, any theme, and its most characteristic members, as in the run's tables.
const nodeById = new Map(nodes.map((node) => [node.id, node]));
const leadsOf = ({ place }) => data.leads[place].map((v) => data.names[v]);
const themeOrLead = (node) => data.themes[node.place] ?? leadsOf(node)[0] ?? "";
const nameOf = (node) => (/^\d*$/.test(themeOrLead(node)) ? `#${node.id}` : themeOrLead(node));
const labelOf = (node) => `#${node.id} ${node.place in data.themes ? `${data.themes[node.place]}: ` : ""}${leadsOf(node).join(", ")}`;

// The true community that it matches best, if it shares a vertex with any.
function matchOf({ place }) {
  const { truth } = data, i = truth?.match[place] ?? -1;
  return i < 0 ? null : { name: truth.names[i], size: truth.sizes[i], shared: truth.shared[place], f1: truth.f1[place].toFixed(2) };
}

// Members are sorted, so this is where v is, or where it would be.
function indexIn(node, v) {
  let low = 0, high = node.members.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (node.members[middle] < v) low = middle + 1;
    else high = middle;
  }
  return low;
}

const has = (node, v) => node.members[indexIn(node, v)] === v;
const strengthIn = (node, v) => data.strengths[node.place][indexIn(node, v)] / 100;
const frequencyIn = (node, v) => data.frequencies[node.place]?.[indexIn(node, v)] ?? null;
const isUnstable = ({ place }) => data.stability[place] !== null && !data.recurs[place];
const strongestFirst = (node) =>
  [...node.members].sort((v, w) => (node.parent && strengthIn(node, w) - strengthIn(node, v)) || byDegree(v, w));

// The communities that share members with a node, those that share most first.
function overlapsOf(node) {
  const members = new Set(node.members), { name, communities } = scaleOf(node);
  const isItself = (other) => other === node || (name && other.members.length === members.size && other.members.every((v) => members.has(v)));
  return communities.map((other) => ({ other, shared: other.members.filter((v) => members.has(v)) }))
    .filter(({ other, shared }) => shared.length && !isItself(other)).sort((a, b) => b.shared.length - a.shared.length);
}

// Every community that holds v, each followed by its own parts.
const holding = (v, node = nodes[0]) =>
  node.children.filter((child) => has(child, v)).flatMap((child) => [child, ...holding(v, child)]);

// For each vertex of the communities, the indices of those that hold it.
function homesIn(communities) {
  const homes = new Map();
  communities.forEach((node, i) => {
    for (const v of node.members) (homes.get(v) ?? homes.set(v, []).get(v)).push(i);
  });
  return homes;
}

// The edges between vertices that are keys of `inside`.
function edgesAmong(inside) {
  const edges = [], flat = data.edges ?? [];
  for (let i = 0; i < flat.length; i += 2) {
    if (inside.has(flat[i]) && inside.has(flat[i + 1])) edges.push([flat[i], flat[i + 1]]);
  }
  return edges;
}

// Links [i, j, count] between communities: shared vertices or, if there are none, edges.
function linksAmong(communities) {
  const homes = homesIn(communities), counts = new Map(), n = communities.length;
  const add = (i, j) => i < j && counts.set(i * n + j, (counts.get(i * n + j) ?? 0) + 1);
  for (const own of homes.values()) for (const i of own) for (const j of own) add(i, j);
  const overlap = counts.size > 0;
  for (const [v, w] of overlap ? [] : edgesAmong(homes)) {
    const [i, j] = [homes.get(v)[0], homes.get(w)[0]];
    add(Math.min(i, j), Math.max(i, j));
  }
  return { overlap, links: [...counts].map(([key, count]) => [Math.floor(key / n), key % n, count]) };
}

// A name without its case, its accents, and the difference between underscores and spaces.
const PLAIN = { ø: "o", ł: "l", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe" };
const fold = (text) => text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "")
  .replace(/[øłđıßæœ]/g, (letter) => PLAIN[letter]).replace(/[\s_]+/g, " ");

// All vertices that match a query, the closest first.
function matching(query) {
  const wanted = fold(query), folded = data.folded ??= data.names.map(fold), found = [];
  folded.forEach((name, v) => name.includes(wanted) && found.push(v));
  const closeness = (v) => (data.names[v] === query) * 4 + (folded[v] === wanted) * 2 + folded[v].startsWith(wanted);
  return found.sort((v, w) => closeness(w) - closeness(v) || v - w);
}
