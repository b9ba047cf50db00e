// A list or a drawing is one stop for the Tab key, and the arrow keys move within it.
const itemsIn = (group) => [...group.querySelectorAll("a, button")];

function oneStop(group) {
  const items = itemsIn(group), stop = items.includes(document.activeElement) ? document.activeElement : items[0];
  for (const item of items) item.setAttribute("tabindex", item === stop ? 0 : -1);
}

function watchArrows(group) {
  group.addEventListener("keydown", (event) => {
    const items = itemsIn(group), at = items.indexOf(event.target);
    const to = { ArrowDown: at + 1, ArrowRight: at + 1, ArrowUp: at - 1, ArrowLeft: at - 1, Home: 0, End: items.length - 1 }[event.key];
    if (at < 0 || to === undefined || event.altKey) return;
    event.preventDefault();
    items[to]?.focus();
    oneStop(group);
  });
}
