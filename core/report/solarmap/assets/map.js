// The map: pictures, the outlines and panels in view, the chosen roof, and the legend.
const PANEL_ZOOM = 18, DRAWN_PANELS = 12000, ROOF_ZOOM = 21, MAX_ZOOM = 23, LEGEND_PIXELS = 220;
const NO_TILE = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";

let map, chosenLayers, chosenId, drawing = 0;
const pictures = {}, drawn = { outlines: new Map(), panels: new Map() }, renderers = {};
const shown = { potential: true, panels: true, photo: true, irradiation: false };

function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

function toLatLng([x, y]) {
  return L.CRS.EPSG3857.unproject(L.point(x / site.scale + site.origin[0], y / site.scale + site.origin[1]));
}

function toPoint(latlng) {
  const { x, y } = L.CRS.EPSG3857.project(latlng);
  return [(x - site.origin[0]) * site.scale, (y - site.origin[1]) * site.scale];
}

function boundsOf([west, south, east, north]) {
  return L.latLngBounds(toLatLng([west, south]), toLatLng([east, north]));
}

function polygon(rings, options) {
  return L.polygon(rings.map((ring) => ring.map(toLatLng)), { smoothFactor: 0.3, ...options });
}

function pictureLayer(name, zIndex) {
  const { ending, maxZoom, rows } = site.pictures[name];
  const layer = L.tileLayer("", { maxNativeZoom: maxZoom, minNativeZoom: site.minZoom, maxZoom: MAX_ZOOM, zIndex });
  layer.getTileUrl = ({ x, y, z }) => {
    const runs = rows[`${z}/${y}`] ?? [];
    const exists = runs.some((first, i) => i % 2 === 0 && first <= x && x <= runs[i + 1]);
    return exists ? fileAddress(`${name}/${z}/${x}_${y}.${ending}`) : NO_TILE;
  };
  return layer;
}

function startMap(onPick) {
  const whole = boundsOf(boxOf(site.areas.flatMap((box) => [box.slice(0, 2), box.slice(2, 4)])));
  map = L.map("map", { minZoom: site.minZoom, maxZoom: MAX_ZOOM, zoomSnap: 0.25, maxBounds: whole.pad(3) });
  map.attributionControl.setPrefix("Leaflet");
  fit(whole, 0);
  L.control.scale({ imperial: false }).addTo(map);
  // Each on a canvas of its own, so that their order holds whichever loads first.
  ["outlines", "panels", "chosen"].forEach((name, level) => {
    Object.assign(map.createPane(name).style, { zIndex: 400 + level, pointerEvents: level ? "none" : "" });
    renderers[name] = L.canvas({ pane: name });
  });
  if (site.baseMap) {
    const { url, attribution } = site.baseMap;
    L.tileLayer(url, { attribution, maxNativeZoom: 19, maxZoom: MAX_ZOOM, zIndex: 1 }).addTo(map);
  }
  ["photo", "overview", "irradiation"].forEach((name, level) => {
    if (site.pictures[name]) pictures[name] = pictureLayer(name, 2 + level);
  });
  chosenLayers = L.layerGroup().addTo(map);
  const pick = async (latlng) => {
    const outline = await outlineAt(toPoint(latlng));
    if (outline) onPick(outline.id);
    else if (map.getZoom() < PANEL_ZOOM - 1) map.setView(latlng, map.getZoom() + 2);
  };
  map.on("click", (event) => pick(event.latlng));
  byId("map").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target === byId("map")) pick(map.getCenter());
  });
}

async function drawView() {
  const turn = ++drawing, view = map.getBounds();
  const areas = areasIn([...toPoint(view.getSouthWest()), ...toPoint(view.getNorthEast())]);
  const count = (column) => areas.reduce((sum, area) => sum + site.areas[area][column], 0);
  const near = !pictures.overview || count(4) <= site.drawnBuildings;
  const withPanels = near && shown.panels && map.getZoom() >= PANEL_ZOOM && count(5) <= DRAWN_PANELS;
  const wanted = { ...shown, overview: !near && shown.potential && !shown.irradiation };
  for (const [name, layer] of Object.entries(pictures)) wanted[name] ? layer.addTo(map) : layer.remove();
  const outlines = await Promise.all((near ? areas : []).map(outlinesOf));
  if (turn !== drawing) return;
  keep("outlines", near ? areas : [], (i) => outlines[i].map(outlineLayer));
  const details = await Promise.all((withPanels ? areas : []).map(detailsOf));
  if (turn !== drawing) return;
  keep("panels", withPanels ? areas : [], (i) =>
    details[i]
      .filter((roof, place) => roof.panels.length && outlines[i][place].id !== chosenId)
      .map((roof) => panelLayer(roof.panels, "panels")),
  );
}

// Have just these areas drawn.
function keep(kind, areas, layersOf) {
  for (const [area, group] of drawn[kind]) {
    if (!areas.includes(area)) drawn[kind].delete(area) && group.remove();
  }
  areas.forEach((area, i) => drawn[kind].has(area) || drawn[kind].set(area, L.layerGroup(layersOf(i)).addTo(map)));
}

function redraw(...kinds) {
  for (const kind of kinds) keep(kind, []);
  return drawView();
}

function outlineLayer({ rings, shade }) {
  const filled = shown.potential && !shown.irradiation;
  const fillOpacity = !filled ? 0 : pictures.photo && shown.photo ? 0.7 : 1;
  const look = { color: colour("ink"), weight: 0.8, fillColor: site.colours[shade], fillOpacity };
  return polygon(rings, { ...look, renderer: renderers.outlines });
}

function panelLayer(panels, pane, look = {}) {
  const plain = { color: colour("white"), weight: 0.6, opacity: 0.8, fillColor: colour("panel"), fillOpacity: 1 };
  return polygon(panels.map(({ ring }) => ring), { ...plain, ...look, renderer: renderers[pane], interactive: false });
}

// `roof` may be null. The panels beyond the best `count` are left hollow.
function markRoof(roof, count) {
  chosenLayers.clearLayers();
  if (chosenId !== roof?.id) {
    chosenId = roof?.id;
    redraw("panels");
  }
  if (!roof) return;
  const ring = { fill: false, renderer: renderers.chosen, interactive: false };
  polygon(roof.rings, { ...ring, color: colour("white"), weight: 7 }).addTo(chosenLayers);
  polygon(roof.rings, { ...ring, color: colour("accent"), weight: 3.5 }).addTo(chosenLayers);
  const [best, rest] = [roof.panels.slice(0, count), roof.panels.slice(count)];
  if (best.length) panelLayer(best, "chosen").addTo(chosenLayers);
  if (rest.length) panelLayer(rest, "chosen", { color: colour("panel"), fillOpacity: 0.08 }).addTo(chosenLayers);
}

function fit(bounds, margin) {
  const legend = byId("legend").open && innerWidth > 1000 ? LEGEND_PIXELS : 0;
  const paddings = { paddingTopLeft: [margin, margin], paddingBottomRight: [margin + legend, margin] };
  map.invalidateSize({ animate: false });
  map.fitBounds(bounds, { ...paddings, maxZoom: ROOF_ZOOM, animate: false });
}

function goTo(roof) {
  fit(boundsOf(boxOf(roof.rings.flat())), 40);
}

function writeLegend() {
  const tick = (name) => {
    const box = make("input", { type: "checkbox", id: `show-${name}` });
    box.checked = shown[name];
    box.onchange = () => {
      shown[name] = box.checked;
      redraw("outlines");
    };
    return make("label", {}, box, words[name]);
  };
  const label = (i) => {
    if (!i) return words.noPanels;
    const [low, high] = [number(site.limits[i - 1]), number(site.limits[i])];
    return low === high ? low : `${low} – ${high}`;
  };
  const swatch = (fill, i) => make("li", {}, make("i", { style: `background:${fill}` }), label(i));
  const scale = () =>
    make("p", { class: "ramp", style: `--stops:${site.irradiationRamp}` },
      make("span", {}, "0"), make("span", {}, number(site.pictures.irradiation.high)));
  byId("key").replaceChildren(make("div", {},
    tick("potential"), make("ul", {}, site.colours.map(swatch).reverse()), tick("panels"),
    pictures.irradiation && [tick("irradiation"), scale()], pictures.photo && tick("photo")));
  byId("map").setAttribute("aria-label", words.keys);
  for (const [selector, word] of [["in", words.zoomIn], ["out", words.zoomOut]]) {
    for (const name of ["title", "aria-label"]) {
      document.querySelector(`.leaflet-control-zoom-${selector}`).setAttribute(name, word);
    }
  }
}
