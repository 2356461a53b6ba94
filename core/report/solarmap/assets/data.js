// Loading and decoding the files that data.py writes.
"use strict";

let site; // site.js, once it has loaded

const solarMap = { waiting: new Map(), receive: (name, content) => solarMap.waiting.get(name)?.(content) };
const loaded = new Map();

function fileAddress(name) {
  return `${document.body.dataset.files}/${name}?v=${document.body.dataset.stamp}`;
}

function load(name, decode = (content) => content) {
  if (!loaded.has(name)) {
    const script = document.createElement("script");
    const arrival = new Promise((resolve, reject) => {
      solarMap.waiting.set(name, resolve);
      script.onerror = () => {
        loaded.delete(name);
        reject(new Error(`${name} could not be loaded`));
      };
    });
    script.src = fileAddress(`${name}.js`);
    document.head.append(script);
    loaded.set(name, arrival.then(decode).finally(() => script.remove()));
  }
  return loaded.get(name);
}

// Map points, in metres.
function points(steps) {
  const found = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    found.push([(x += steps[i]) / 100, (y += steps[i + 1]) / 100]);
  }
  return found;
}

function outlinesOf(area) {
  return load(`outlines/${area}`, (rows) =>
    rows.map(([id, shade, rings], place) => ({ id, shade, rings: rings.map(points), area, place })),
  );
}

function detailsOf(area) {
  return load(`details/${area}`, (rows) => rows.map((row) => ({ ...row, panels: panelsOf(row) })));
}

function panelsOf({ panels = [], kwh = [], watts }) {
  const corners = points(panels);
  return kwh.map((hundredths, i) => {
    const [a, b, c] = corners.slice(3 * i, 3 * i + 3);
    const ring = [a, b, c, [a[0] + c[0] - b[0], a[1] + c[1] - b[1]]];
    return { ring, kwh: hundredths / 100, watts: watts[i % watts.length] };
  });
}

async function withDetails(outline) {
  return { ...outline, ...(await detailsOf(outline.area))[outline.place] };
}

function adler32(text) {
  let low = 1, high = 0;
  for (const byte of new TextEncoder().encode(text)) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

async function roofById(id) {
  const area = (await load(`ids/${adler32(id) % site.idFiles}`, (pairs) => new Map(pairs))).get(id);
  if (area === undefined) return null;
  const [outlines] = await Promise.all([outlinesOf(area), detailsOf(area)]);
  return withDetails(outlines.find((outline) => outline.id === id));
}

// The numbers of the areas that reach into a box: west, south, east, north.
function areasIn([west, south, east, north]) {
  return [...site.areas.keys()].filter((number) => {
    const box = site.areas[number];
    return box[0] <= east && west <= box[2] && box[1] <= north && south <= box[3];
  });
}

function boxOf(corners) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of corners) {
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  }
  return box;
}

function holds(rings, [x, y]) {
  let inside = false;
  for (const ring of rings) {
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
    });
  }
  return inside;
}

// Of outlines that overlap, the one with the most energy.
async function outlineAt(point) {
  const near = await Promise.all(areasIn([...point, ...point]).map(outlinesOf));
  return near.flat().filter(({ rings }) => holds(rings, point)).sort((a, b) => b.shade - a.shade)[0];
}
