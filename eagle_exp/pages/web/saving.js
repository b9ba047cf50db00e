// The drawing as an SVG file. The file has no style sheet, so each shape takes its style along.
const STYLES = "fill fill-opacity stroke stroke-width stroke-dasharray opacity font-size font-family text-anchor dominant-baseline paint-order";

function pictureText() {
  const stage = byId("stage"), copy = stage.cloneNode(true), originals = stage.querySelectorAll("*");
  const { width, height } = stage.getBoundingClientRect();
  copy.querySelectorAll("*").forEach((node, i) => {
    const style = getComputedStyle(originals[i]);
    for (const name of STYLES.split(" ")) node.setAttribute(name, style.getPropertyValue(name));
    node.removeAttribute("href");
  });
  copy.prepend(shape("rect", { width, height, fill: "white" }));
  return new XMLSerializer().serializeToString(filled(copy, { width, height }, []));
}

function savePicture() {
  const href = URL.createObjectURL(new Blob([pictureText()], { type: "image/svg+xml" }));
  const link = element("a", { href, download: `communities-${state.node.id}.svg` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
