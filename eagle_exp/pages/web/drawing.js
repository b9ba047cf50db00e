// The two views of a community. A view is laid out once, and has
//   legend: sentences that explain it;
//   colourOf(part): the fill and the ink of one of the communities in it;
//   shapes(zoom, vertex): all that is drawn, with `vertex` marked;
//   ownLinks(part, zoom): in the view of communities, what is added while one is pointed at.
const MOST_CIRCLES = 80, MOST_VERTICES = 300;
const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "11px system-ui, sans-serif";

const lineBetween = (p, q, kind, width) =>
  shape("line", { x1: p.x, y1: p.y, x2: q.x, y2: q.y, class: kind, "stroke-width": width });
const zoomed = (points, zoom, growth) => points.map(({ x, y, r }) => ({ x: x * zoom, y: y * zoom, r: r * growth }));

function communityView(node, parts, vertex, width, height) {
  const shown = parts.filter((part, i) => i < MOST_CIRCLES || has(part, vertex));
  const sizes = shown.map((part) => part.members.length), total = sizes.reduce((a, b) => a + b, 0) || 1;
  const scale = Math.min(Math.sqrt(0.24 * width * height / Math.PI / total),
    Math.min(width, height) / 4.5 / Math.sqrt(Math.max(...sizes)));
  const { overlap, links } = linksAmong(shown), strong = strongest(links, shown.length);
  const tops = shown.map((part) => pathTo(part)[node.level + 1]);
  // Each circle is also tied to the largest one that lies in the same larger community.
  const ties = tops.map((top, i) => [tops.indexOf(top), i, 2]).filter(([i, j]) => i !== j);
  const points = arrange(sizes.map((size) => Math.max(5, scale * Math.sqrt(size))),
    [...strong.map(([i, j]) => [i, j]), ...ties], width, height - 14, Math.min(44, 170 / Math.sqrt(shown.length)));
  const most = links.reduce((most, link) => Math.max(most, link[2]), 8), kind = overlap ? "overlap" : "edge";
  const lines = (chosen, at) => chosen.map(([i, j, count]) => lineBetween(at[i], at[j], kind, 0.5 + 6 * Math.sqrt(count / most)));
  // Where a colour stands for a larger community, no two of those may share one.
  const isGrouped = parts.some((part) => part.parent !== node), rankOf = (part) => pathTo(part)[node.level + 1].rank;
  const isGrey = (part) => isGrouped && rankOf(part) >= data.colours.length;
  const colourOf = (part) => (isGrey(part) ? ["var(--line)", "black"] : colourAt(rankOf(part)));

  const legend = ["A circle's area shows its size. Point at one for details, and click to open it."];
  if (links.length) {
    const [colour, what] = overlap ? ["Red", "overlaps"] : ["Grey", "links by edges"];
    legend.push(strong.length === links.length ? `${colour} lines show the ${what} between these circles.`
      : `${colour} lines show ${strong.length} of ${number(links.length)} ${what} between these circles, including the strongest of each circle.`);
  }
  if (isGrouped) legend.push(`Circles of one colour lie in one larger community${parts.some(isGrey) ? ", except the light grey ones" : ""}.`);
  if (shown.some((part) => !data.evidence[part.place])) legend.push("A dashed rim means no evidence.");
  if (shown.some(isUnstable)) legend.push("A pale circle does not recur in the reruns.");
  if (shown.length < parts.length) legend.push(`${number(parts.length - shown.length)} smaller ones are only in the list.`);
  return {
    legend, colourOf,
    shapes(zoom, marked) {
      const at = zoomed(points, zoom, zoom), inside = shown.map((part, i) => fontInside(part, at[i].r));
      const circles = shown.map((part, i) => circleFor(part, at[i], colourOf(part), inside[i], has(part, marked)));
      const names = namesFor(shown.map((part, i) => (inside[i] ? "" : nameOf(part))), at, width * zoom, 0);
      return [shape("g", { id: "links" }, ...lines(strong, at)), shape("g", { id: "own-links" }), ...circles, ...names];
    },
    ownLinks(part, zoom) {
      const i = shown.indexOf(part), own = links.filter((link) => link[0] === i || link[1] === i);
      const near = [part, ...own.map((link) => shown[link[0] + link[1] - i])];
      return i < 0 ? null : { lines: lines(own, zoomed(points, zoom, zoom)), near, x: points[i].x * zoom };
    },
  };
}

// Keep each circle's strongest link, or its two strongest if there are few circles.
function strongest(links, circles) {
  if (links.length <= circles) return links;
  const room = Array(circles).fill(circles > 24 ? 1 : 2);
  return [...links].sort((a, b) => b[2] - a[2]).filter(([i, j]) => Math.max(room[i]--, room[j]--) > 0);
}

// The type size at which a community's name fits into its circle, or 0.
function fontInside(node, r) {
  const name = nameOf(node), font = Math.min(16, r / 2, 11 * 1.7 * r / ruler.measureText(name).width);
  return font >= 9 ? font : 0;
}

function circleFor(node, { x, y, r }, [fill, ink], font, isMarked) {
  const size = number(node.members.length);
  const text = (content, offset, points) => shape("text", { x, y: y + offset, fill: isUnstable(node) ? "black" : ink, "font-size": points }, content);
  const texts = font ? [text(nameOf(node), -font * 0.55, font), text(size, font * 0.75, font * 0.9)]
    : r > 3.2 * size.length + 2 ? [text(size, 0, Math.max(10, Math.min(16, r / 2.4)))] : [];
  const label = `${labelOf(node)}: ${counted(node.members.length, "vertex", "vertices")}`;
  return shape("a", { href: `#${node.id}`, "aria-label": label, "data-id": node.id },
    shape("circle", { cx: x, cy: y, r, fill, class: `mark ${isMarked ? "marked" : ""} ${doubtsOf(node)}` }), ...texts);
}

function vertexView(node, parts, vertex, width, height) {
  const shown = [...node.members].sort((v, w) => (w === vertex) - (v === vertex) || byDegree(v, w)).slice(0, MOST_VERTICES);
  const index = new Map(shown.map((v, i) => [v, i])), homes = homesIn(parts);
  const together = (v, w) => !homes.size || homes.get(v)?.some((i) => homes.get(w)?.includes(i));
  const links = edgesAmong(index).map(([v, w]) => [index.get(v), index.get(w), together(v, w) ? 1.5 : 0.1]);
  const radius = shown.length > 60 ? 6 : 10;
  const points = arrange(shown.map(() => radius), links, width, height - 16, shown.length > 150 ? 12 : 24);
  const places = new Map(parts.map((part, i) => [part, i])), colourOf = (part) => colourAt(places.get(part));
  const shared = new Set(parts.length ? [] : overlapsOf(node).flatMap((other) => other.shared));
  const fillOf = (v) => (shared.has(v) || homes.get(v)?.length > 1 ? "var(--overlap)"
    : homes.has(v) ? colourAt(homes.get(v)[0])[0] : parts.length || !node.parent ? "white" : colourAt(node.rank)[0]);

  const legend = [parts.length ? "Red vertices are in several of these communities."
    : node.parent ? "Red vertices are also in another community." : "No vertex is in a community."];
  if (parts.length && shown.some((v) => !homes.has(v))) legend.push("White ones are in none.");
  if (data.modes) legend.push(`Circles: ${modeName(0)}. Squares: ${modeName(1)}.`);
  legend.push("Click a vertex to list its communities, and zoom in for more names.");
  if (shown.length < node.members.length) legend.push(`Only the ${MOST_VERTICES} of highest degree are drawn.`);
  if (!data.edges) legend.push("This network is too large for the page to hold its edges.");
  return {
    legend, colourOf,
    shapes(zoom, marked) {
      const at = zoomed(points, zoom, zoom ** 0.3), opacity = Math.min(1, Math.sqrt(400 / links.length));
      const lines = links.map(([i, j]) => lineBetween(at[i], at[j], "edge", 1));
      const marks = shown.map((v, i) => markFor(v, at[i], fillOf(v), v === marked));
      // The marked vertex and the hubs are named first, even where the name hides another vertex.
      const order = [...shown.keys()].sort((i, j) => (shown[j] === marked) - (shown[i] === marked));
      const names = namesFor(order.map((i) => data.names[shown[i]]), order.map((i) => at[i]), width * zoom, 16);
      return [shape("g", { opacity }, ...lines), ...marks, ...names];
    },
  };
}

function markFor(v, { x, y, r }, fill, isMarked) {
  const common = { fill, class: isMarked ? "mark marked" : "mark", "data-vertex": v };
  const title = shape("title", {}, data.names[v]);
  return data.modes?.of[v] ? shape("rect", { x: x - r, y: y - r, width: 2 * r, height: 2 * r, ...common }, title)
    : shape("circle", { cx: x, cy: y, r, ...common }, title);
}

// A name under or over each point, where it hides no earlier name. Only the first `insistent`
// names may hide a point.
function namesFor(names, points, width, insistent) {
  const taken = [];
  return names.map(shortened).flatMap((name, i) => {
    const half = ruler.measureText(name).width / 2 + 2, x = Math.max(half, Math.min(width - half, points[i].x));
    const isFree = (y) => y > 6
      && taken.every((box) => Math.abs(box.x - x) > box.half + half || Math.abs(box.y - y) > 13)
      && (i < insistent || points.every((c) => Math.hypot(Math.max(Math.abs(c.x - x) - half, 0), Math.max(Math.abs(c.y - y) - 5, 0)) > c.r));
    const y = [1, -1].map((side) => points[i].y + side * (points[i].r + 8)).find(isFree);
    if (!name || y === undefined) return [];
    taken.push({ x, y, half });
    return [shape("text", { x, y, class: "name" }, name)];
  });
}
