// Manifold's side of `scripts/benchmark booleans`. It reads a scene as JSON, takes all later solids
// from the first in one batch, and prints the median milliseconds and the volume.
import { readFileSync } from 'node:fs';
import start from 'manifold-3d';

const library = await start();
library.setup();
const { Manifold, Mesh } = library;
const SIDES = 64;
const solids = JSON.parse(readFileSync(process.argv[2], 'utf8'));

function readObj(file) {
  const points = [];
  const corners = [];
  for (const line of readFileSync(file, 'latin1').split('\n')) {
    const [keyword, a, b, c] = line.split(' ');
    if (keyword === 'v') points.push(+a, +b, +c);
    if (keyword === 'f') corners.push(a - 1, b - 1, c - 1);
  }
  return new Manifold(new Mesh({
    numProp: 3,
    vertProperties: new Float32Array(points),
    triVerts: new Uint32Array(corners),
  }));
}

function make({ type, size }) {
  switch (type) {
    case 'box': return Manifold.cube(size, true);
    case 'sphere': return Manifold.sphere(size[0], SIDES);
    case 'cylinder': return Manifold.cylinder(size[1], size[0], -1, SIDES, true).rotate([90, 0, 0]);
    default: return readObj(type);
  }
}

function cut() {
  const made = new Map();
  const placed = solids.map((solid) => {
    const key = solid.type + solid.size;
    if (!made.has(key)) made.set(key, make(solid));
    return made.get(key).rotate(solid.turn.map((angle) => (angle * 180) / Math.PI)).translate(solid.at);
  });
  const result = Manifold.difference(placed);
  const volume = result.volume();
  [result, ...placed, ...made.values()].forEach((each) => each.delete());
  return volume;
}

const times = [];
let volume = 0;
for (const began = performance.now(); times.length < 4 || performance.now() - began < 4000; ) {
  const before = performance.now();
  volume = cut();
  times.push(performance.now() - before);
}
const warm = times.slice(times.length >> 1).sort((a, b) => a - b);
console.log(warm[warm.length >> 1], volume);
