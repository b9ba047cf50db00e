// The page's state and controls. The address holds the community's id, the scale and the search, as in
// #12&scale=2&find=LION, so Back and Forward work and a view can be passed on.
// In a notebook's frame it does not: a link there would load the notebook itself.
const inline = location.protocol === "about:";
// `parts` are the communities inside `node` at the chosen scale, and `view` is their drawing.
const state = { node: nodes[0], parts: [], view: null, vertex: -1, asVertices: false };
// The scale of each community that was opened: how many levels below it its parts lie.
const depths = new Map([[nodes[0], data.ownCount <= MOST_CIRCLES ? data.ownLevel : 1]]);

// Where the page opens: at the first of the result's own communities that holds the focus.
function start() {
  const own = data.focus === null ? [] : holding(data.focus).filter(isOwn);
  return own.sort((one, other) => one.id - other.id)[0] ?? nodes[0];
}

function go(id) {
  if (inline) arrive(id);
  else location.hash = id;
}

// Open an address. A link names only a community, and then the scale and the search stay.
function openAddress(address) {
  const [id, ...rest] = address.split("&"), given = new URLSearchParams(rest.join("&"));
  show(id, Number(given.get("scale")));
  if (!rest.length) return;
  byId("search").value = given.get("find") ?? "";
  search();
}

function remember() {
  const query = byId("search").value.trim();
  const view = new URLSearchParams({ scale: depths.get(state.node), ...(query && { find: query }) });
  if (!inline) history.replaceState(null, "", `#${state.node.id}&${view}`);
}

function arrive(address) {
  openAddress(address);
  remember();
  if (document.activeElement === document.body) byId("division").focus({ preventScroll: inline });
}

function show(id, depth) {
  const node = state.node = nodeById.get(id) ?? start();
  state.asVertices = false;
  byId("crumbs").replaceChildren(...pathTo(node).map((step) => element(
    "a", { href: `#${step.id}`, ...(step === node && { "aria-current": "page" }) },
    step.parent ? `#${step.id} ${shortened(themeOrLead(step))} (${number(step.members.length)})` : "Whole network")));
  byId("views").hidden = byId("parts-panel").hidden = !node.children.length;
  byId("about").replaceChildren(...(node.parent ? detailsOf(node, 50, 100) : []));
  oneStop(byId("about"));
  byId("about-panel").hidden = !byId("about").children.length;
  byId("members-title").textContent = !node.parent ? "Vertices, by degree"
    : `Members, by strength${node.place in data.frequencies ? ", with their frequency" : ""}`;
  fillList(byId("members"), strongestFirst(node), (v) => memberRow(node, v));
  byId("copy").textContent = "Copy";
  byId("scales").hidden = node.height < 2;
  byId("scale").max = node.height;
  showScale(Math.max(1, Math.min(Math.floor(depth) || depths.get(node) || 1, node.height)));
}

function showScale(depth) {
  const { node } = state;
  depths.set(node, byId("scale").value = depth);
  state.parts = partsOf(node, depth);
  byId("division").textContent = headingOf(node, state.parts, depth);
  byId("facts").textContent = factsOf(node, depth);
  layOut();
}

function layOut() {
  const { node, parts, vertex } = state, asVertices = state.asVertices || !parts.length;
  byId("as-vertices").setAttribute("aria-pressed", asVertices);
  byId("as-communities").setAttribute("aria-pressed", !asVertices);
  const { width, height } = byId("stage").getBoundingClientRect();
  const view = state.view = (asVertices ? vertexView : communityView)(node, parts, vertex, width || 800, height || 500);
  byId("legend").textContent = view.legend.join(" ");
  const isRerun = parts.some(({ place }) => data.stability[place] !== null);
  const stabilityOf = ({ place }) => (isRerun ? ` · ${data.stability[place]?.toFixed(2) ?? "–"}` : "");
  byId("parts-columns").textContent = `size · evidence${isRerun ? " · stability" : ""}`;
  fillList(byId("parts"), parts, (part) =>
    communityRow(part, view.colourOf(part)[0], `${number(part.members.length)} · ${evidenceOf(part)}${stabilityOf(part)}`));
  zoomBy(0);
  paint();
}

function paint() {
  const focused = byId("scene").querySelector(":focus")?.dataset.id;
  byId("scene").replaceChildren(...state.view.shapes(camera.zoom, state.vertex));
  pointAt(null);
  if (focused) byId("scene").querySelector(`[data-id="${focused}"]`)?.focus({ preventScroll: true });
  oneStop(byId("scene"));
}

// Show a community's own links and its card, or with null hide them. The card covers the lists,
// so that it hides no circle. If the pointer is in a list, it covers the far side of the drawing.
function pointAt(part, isInList = false, source = null) {
  const own = part && state.view.ownLinks?.(part, camera.zoom), card = byId("card");
  byId("stage").classList.toggle("pointing", Boolean(own));
  byId("own-links")?.replaceChildren(...own?.lines ?? []);
  for (const circle of byId("scene").querySelectorAll("a")) {
    circle.classList.toggle("near", Boolean(own?.near.includes(nodeById.get(circle.dataset.id))));
  }
  card.hidden = !part;
  if (!part) return;
  const isOnTheRight = own && own.x + camera.x > byId("stage").clientWidth / 2;
  card.className = isInList ? (isOnTheRight ? "left" : "right") : "";
  // On a narrow screen it takes the room above or below what is pointed at, whichever is larger.
  const { top, bottom } = source.getBoundingClientRect(), room = Math.max(top, innerHeight - bottom);
  card.classList.toggle("above", room === top);
  card.style.maxHeight = isNarrow() ? `${Math.min(room - 12, 0.35 * innerHeight)}px` : "";
  card.replaceChildren(element("b", {}, labelOf(part)),
    element("p", { class: "soft" }, [counted(part.members.length, "vertex", "vertices"), ...measuresOf(part)].join(" · ")),
    ...detailsOf(part, 6, 6));
  for (const link of card.querySelectorAll("a")) link.tabIndex = -1;
}

function choose(v) {
  byId("search").value = data.names[v];
  search(v);
  remember();
  if (isNarrow()) byId("found-panel").scrollIntoView({ block: "nearest" });
}

function search(chosen) {
  const query = byId("search").value.trim(), matches = query ? matching(query) : [];
  const v = state.vertex = chosen ?? matches[0] ?? -1;
  byId("found-panel").hidden = !query;
  showFound(v, matches.filter((w) => w !== v));
  // A new layout is needed only if the view left out the vertex, or one of its communities.
  const isDrawn = state.view.ownLinks ? state.parts.slice(MOST_CIRCLES).every((part) => !has(part, v))
    : !has(state.node, v) || byId("scene").querySelector(`[data-vertex="${v}"]`);
  if (isDrawn) paint();
  else layOut();
}

async function copyMembers() {
  const text = strongestFirst(state.node).map((v) => data.names[v]).join("\n");
  try {
    await navigator.clipboard.writeText(text);
    byId("copy").textContent = "Copied";
  } catch {
    const box = document.body.appendChild(element("textarea", {}, text));
    box.select();
    byId("copy").textContent = document.execCommand("copy") ? "Copied" : "The browser refused to copy";
    box.remove();
  }
}

function onKey(event) {
  const searching = event.target === byId("search");
  if (searching && event.key === "Enter") {
    event.preventDefault();
    byId("found").querySelector("a")?.focus();
  } else if (!searching && event.key === "/") {
    event.preventDefault();
    byId("search").select();
    byId("search").focus();
  } else if (!searching && event.key === "Escape" && state.node.parent) {
    go(state.node.parent.id);
  }
}

function onClick(event) {
  const vertex = event.target.closest("[data-vertex]"), link = event.target.closest("a");
  if (vertex) choose(Number(vertex.dataset.vertex));
  if (!link || !inline) return;
  event.preventDefault();
  go(link.getAttribute("href").slice(1));
}

byId("search").addEventListener("input", () => { search(); remember(); });
byId("scale").addEventListener("input", ({ target }) => { showScale(target.valueAsNumber); remember(); });
byId("save").addEventListener("click", savePicture);
byId("skip").addEventListener("click", () => itemsIn(byId("members"))[0]?.focus());
for (const id of ["scene", "found", "about", "parts", "members"]) watchArrows(byId(id));
byId("copy").addEventListener("click", copyMembers);
for (const [id, asVertices] of [["as-communities", false], ["as-vertices", true]]) {
  byId(id).addEventListener("click", () => { state.asVertices = asVertices; layOut(); });
}
for (const area of [byId("viewport"), byId("parts")]) {
  const partUnder = ({ target }) => nodeById.get(target.closest("[data-id]")?.dataset.id) ?? null;
  for (const name of ["pointerover", "focusin"]) area.addEventListener(name, (event) => pointAt(partUnder(event), area.id === "parts", event.target));
  for (const name of ["pointerleave", "focusout"]) area.addEventListener(name, () => pointAt(null));
}
addEventListener("keydown", onKey);
addEventListener("click", onClick);
addEventListener("resize", layOut);
addEventListener("hashchange", () => arrive(location.hash.slice(1)));
watchViewport(paint);
showTotals();
showScores();
openAddress(location.hash.slice(1));
if (data.focus !== null && !location.hash.includes("&")) choose(data.focus);
