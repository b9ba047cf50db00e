// Zoom and pan. A point p of a layout is drawn at p * camera.zoom + (camera.x, camera.y).
const MOST_ZOOM = 16;
const isNarrow = () => matchMedia("(max-width: 760px)").matches;
const camera = { zoom: 1, x: 0, y: 0 };

function panTo(x, y) {
  const { width, height } = byId("stage").getBoundingClientRect();
  camera.x = Math.max(width * (1 - camera.zoom), Math.min(0, x));
  camera.y = Math.max(height * (1 - camera.zoom), Math.min(0, y));
  byId("scene").setAttribute("transform", `translate(${camera.x} ${camera.y})`);
  byId("stage").classList.toggle("zoomed", camera.zoom > 1);
}

// Zoom by a factor. The point under the pointer, or else the middle, stays where it is.
function zoomBy(factor, pointer) {
  const box = byId("stage").getBoundingClientRect(), before = camera.zoom;
  const [x, y] = pointer ? [pointer.clientX - box.x, pointer.clientY - box.y] : [box.width / 2, box.height / 2];
  camera.zoom = Math.max(1, Math.min(MOST_ZOOM, before * factor));
  panTo(x - (x - camera.x) * camera.zoom / before, y - (y - camera.y) * camera.zoom / before);
}

// Make the buttons, the keys, the wheel and dragging work. `repaint` draws at the new zoom.
function watchViewport(repaint) {
  const stage = byId("stage"), factors = { "+": 1.5, "=": 1.5, "-": 1 / 1.5, 0: 0 };
  let frame = 0, grip = null, dragged = false;
  const zoom = (factor, pointer) => {
    zoomBy(factor, pointer);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(repaint);
  };
  for (const [id, key] of [["zoom-in", "+"], ["zoom-out", "-"], ["zoom-fit", "0"]]) {
    byId(id).addEventListener("click", () => zoom(factors[key]));
  }
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.target.matches("input") || event.ctrlKey || event.metaKey) return;
    const step = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[event.key];
    if (event.key in factors) zoom(factors[event.key]);
    else if (step && camera.zoom > 1 && !event.target.closest("aside")) panTo(camera.x + step[0], camera.y + step[1]);
  });
  stage.addEventListener("wheel", (event) => {
    if ((inline || isNarrow()) && !event.ctrlKey) return; // the wheel scrolls the notebook or the page
    event.preventDefault();
    zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event);
  }, { passive: false });

  stage.addEventListener("pointerdown", ({ button, clientX, clientY }) => {
    dragged = false;
    if (!button) grip = { clientX, clientY, x: camera.x, y: camera.y };
  });
  addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!grip) return;
    const x = clientX - grip.clientX, y = clientY - grip.clientY;
    dragged ||= Math.hypot(x, y) > 4;
    if (dragged) panTo(grip.x + x, grip.y + y);
  });
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => { grip = null; });
  stage.addEventListener("dragstart", (event) => event.preventDefault());
  stage.addEventListener("click", (event) => {
    if (!dragged || !event.detail) return; // the end of a drag is no click
    event.preventDefault();
    event.stopPropagation();
  }, true);
}
