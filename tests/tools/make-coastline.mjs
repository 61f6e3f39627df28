// Writes src/BatchPipeline.Reports/Assets/coastline.txt to standard output, from Natural Earth's 1:10m countries (public domain).
// Run it in a folder with: npm install world-atlas@2.0.2 topojson-client@3.1.0
import { createRequire } from "node:module";

const require = createRequire(`${process.cwd()}/`);
const world = require("world-atlas/countries-10m.json");
const { merge } = require("topojson-client");

const inDetail = (country) => ["Taiwan", "Japan"].includes(country.properties.name);
const isNear = ([x, y]) => x > 115 && x < 150 && y > 20 && y < 48;
const shores = (keep) => merge(world, world.objects.countries.geometries.filter(keep)).coordinates.map(([outer]) => outer);

// Douglas and Peucker (1973), with a tolerance in degrees that depends on the place.
function simplify(points, tolerance) {
  const [[ax, ay], [bx, by]] = [points[0], points.at(-1)];
  const length = Math.hypot(bx - ax, by - ay);
  const distance = ([x, y]) => (length ? Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / length : Math.hypot(x - ax, y - ay));
  const excess = points.map((point) => distance(point) / tolerance(point));
  const far = excess.reduce((best, each, index) => (each > excess[best] ? index : best), 0);
  return excess[far] <= 1
    ? [points[0], points.at(-1)]
    : [...simplify(points.slice(0, far + 1), tolerance).slice(0, -1), ...simplify(points.slice(far), tolerance)];
}

// A shore that crosses the 180th meridian runs on past it, on the side where most of it lies.
function unwrap(ring) {
  let last = ring[0][0];
  const joined = ring.map(([x, y]) => [(last = x + 360 * Math.round((last - x) / 360)), y]);
  const shift = 360 * Math.round(joined.reduce((sum, [x]) => sum + x, 0) / joined.length / 360);
  return joined.map(([x, y]) => [x - shift, y]);
}

const rings = [
  ...shores(inDetail).map((ring) => simplify(ring, () => 0.003)),
  ...shores((country) => !inDetail(country) && country.properties.name !== "Antarctica")
    .map((ring) => simplify(unwrap(ring), (point) => (isNear(point) ? 0.025 : 0.3))),
];

console.log("# Natural Earth 1:10m (public domain), simplified. A line is a shore: steps in longitude and latitude, in 0.001 degrees.");
for (const ring of rings.filter((each) => each.length > 3)) {
  const points = ring.slice(1).map((point) => point.map((degrees) => Math.round(degrees * 1000)));
  console.log(points.flatMap((point, i) => point.map((each, axis) => each - (points[i - 1]?.[axis] ?? 0))).join(" "));
}
