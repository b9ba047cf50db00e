// A sweep's answer, a table for each metric, the plots, and the runs, sortable by any column.
// The address holds the metric and the sorting, so that Back from a run returns to the same view.
const view = new URLSearchParams(location.hash.slice(1));

function remember(name, value) {
  view.set(name, value);
  history.replaceState(null, "", `#${view}`);
}

function score({ text, deviation, best, tuned, marks, page }, isNumber) {
  const rest = (deviation && ` ± ${deviation}`) + (tuned && ` (${tuned})`) + marks;
  const value = best ? element("strong", {}, text) : text;
  return element(
    "td", { class: [isNumber && "number", best && "best"].filter(Boolean).join(" ") },
    page ? element("a", { href: page }, value) : value, ...(rest ? [element("small", {}, rest)] : []));
}

function sheetOf({ titles, sections, is_number, notes, files }) {
  const head = element("tr", {}, ...titles.map((title, c) =>
    element("th", { scope: "col", class: is_number[c] ? "number" : "" }, title)));
  const row = (cells) => element("tr", {}, ...cells.map((cell, c) =>
    c ? score(cell, is_number[c]) : element("th", { scope: "row" }, cell.text)));
  const links = Object.entries(files).flatMap(([kind, href]) => [" · ", element("a", { href }, kind)]);
  const lines = [...notes.map((note) => [note]), ...(links.length ? [links.slice(1)] : [])];
  return [
    element("div", { class: "card scroll", tabindex: 0 }, element(
      "table", {}, element("thead", {}, head),
      ...sections.map((rows) => element("tbody", {}, ...rows.map(row))))),
    element("div", { class: "notes" }, ...lines.map((line) => element("p", { class: "soft" }, ...line))),
  ];
}

function showSheet(chosen) {
  [...byId("measures").children].forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
  byId("sheet").replaceChildren(...sheetOf(data.sheets[chosen]));
}

const jobs = data.rows.map((cells, i) => ({ cells, link: data.links[i] }));
const status = data.columns.indexOf("status");
const holds = (test) => data.columns.map((_, c) => jobs.some((job) => test(job.cells[c])));
const isNumber = holds((value) => typeof value === "number");
const isFraction = holds((value) => typeof value === "number" && !Number.isInteger(value));
const isLarge = data.columns.map((name) => /size|memory/.test(name));

function cell(job, c) {
  const value = job.cells[c];
  let content = String(value ?? "");
  if (typeof value === "number" && isFraction[c]) content = value.toFixed(isLarge[c] ? 1 : 4);
  if (c === 0 && job.link) content = element("a", { href: job.link }, content);
  return element("td", { class: isNumber[c] ? "number" : "" }, content);
}

function showRows() {
  byId("rows").replaceChildren(...jobs.map((job) => element(
    "tr", { class: job.cells[status] === "ok" ? "" : "failed" },
    ...data.columns.map((_, c) => cell(job, c)))));
}

function sortBy(c, way) {
  const heads = [...byId("head").children];
  heads.forEach((head) => head.removeAttribute("aria-sort"));
  heads[c].setAttribute("aria-sort", way > 0 ? "ascending" : "descending");
  jobs.sort(({ cells: { [c]: a } }, { cells: { [c]: b } }) =>
    (a === null) - (b === null) || way * (a < b ? -1 : a > b ? 1 : 0));
  showRows();
}

function chooseSheet(chosen) {
  remember("metric", data.sheets[chosen].title);
  showSheet(chosen);
}

function chooseSorting(c) {
  const way = view.get("sort") === data.columns[c] && view.get("way") === "1" ? -1 : 1;
  remember("sort", data.columns[c]);
  remember("way", way);
  sortBy(c, way);
}

byId("count").textContent = counted(jobs.length, "job");
byId("head").append(...data.columns.map((name, c) => element(
  "th", { class: isNumber[c] ? "number" : "" },
  element("button", { click: () => chooseSorting(c) }, name.replaceAll("_", " ")))));
byId("plots").append(...data.plots.map(([src, alt]) =>
  element("a", { href: src, class: "card" }, element("img", { src, alt }))));
if (data.columns.includes(view.get("sort"))) sortBy(data.columns.indexOf(view.get("sort")), view.get("way") === "-1" ? -1 : 1);
else showRows();
byId("measures").append(...data.sheets.map(({ title }, i) =>
  element("button", { click: () => chooseSheet(i) }, title)));
for (const sheet of data.answers) byId("answer").append(element("h2", {}, sheet.title), ...sheetOf(sheet));
if (data.sheets.length) showSheet(Math.max(0, data.sheets.findIndex(({ title }) => title === view.get("metric"))));
byId("answer").hidden = !data.answers.length;
byId("means").hidden = !data.sheets.length;
byId("figures").hidden = !data.plots.length;
