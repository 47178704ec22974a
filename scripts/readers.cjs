// Exports models, and compares what other programs read with the model's own tables.
// Started by check-exports, which installs those programs.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const validator = require("gltf-validator");

const ROOT = path.join(__dirname, "..");
const PSML = process.env.PSML ?? path.join(ROOT, "psml");
const example = (file) => path.join(ROOT, "example-projects", file);

/** Meshes of 64 sides to a turn hold up to this share less than their exact solids. */
const FACETING = 0.005;

function output(command, ...args) {
  return execFileSync(command, args, { encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe" });
}

function figure(text, name) {
  const found = text.match(new RegExp(`${name}\\s*[:=]\\s*(-?[\\d.]+)`));
  assert.ok(found, `the reader did not tell: ${name}`);
  return Number(found[1]);
}

/** The solids of an --elements table. No cell of it needs quotes. */
function solidsOf(file) {
  const [header, ...rows] = fs.readFileSync(file, "utf8").trim().split("\n");
  const names = header.split(",");
  return rows
    .map((row) => Object.fromEntries(row.split(",").map((cell, i) => [names[i], cell])))
    .filter((row) => row.kind === "solid");
}

/** The bounds of the elements' turned boxes, as [low, high] for each axis. */
function boundsOf(elements) {
  const bounds = [0, 1, 2].map(() => [Infinity, -Infinity]);
  for (const element of elements) {
    for (let corner = 0; corner < 8; corner++) {
      const point = [..."xyz"].map((name, i) => element[`s${name}`] * (((corner >> i) & 1) - 0.5));
      [..."xyz"].forEach((name, axis) => {
        const [i, j, angle] = [(axis + 1) % 3, (axis + 2) % 3, Number(element[`r${name}`])];
        [point[i], point[j]] = [
          point[i] * Math.cos(angle) - point[j] * Math.sin(angle),
          point[i] * Math.sin(angle) + point[j] * Math.cos(angle),
        ];
      });
      [..."xyz"].forEach((name, axis) => {
        const at = point[axis] + Number(element[`t${name}`]);
        bounds[axis] = [Math.min(bounds[axis][0], at), Math.max(bounds[axis][1], at)];
      });
    }
  }
  return bounds;
}

/** What admesh makes of a file; assimp first turns other formats into STL. */
function measure(file) {
  const stl = file.endsWith(".stl") ? file : `${file}.stl`;
  if (stl !== file) {
    output("assimp", "export", file, stl, "-fstlb");
  }
  const text = output("admesh", "--exact", stl);
  return {
    facets: figure(text, "Number of facets"),
    open: figure(text, "Total disconnected facets"),
    volume: figure(text, "Volume"),
    bounds: [..."XYZ"].map((axis) => [figure(text, `Min ${axis}`), figure(text, `Max ${axis}`)]),
  };
}

function assertNear(actual, expected, tolerance, what) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what}: ${actual}, not ${expected}`);
}

function assertVolume(mesh, solids, what) {
  const volume = solids.reduce((sum, solid) => sum + Number(solid.volume), 0);
  assertNear(mesh.volume, volume, FACETING * volume, `the volume of ${what}`);
}

/** Each file has the STL's triangles, which reach as far as the boxes and no further than all. */
function assertMeshes(stlFile, otherFiles, solids) {
  const stl = measure(stlFile);
  const outer = boundsOf(solids);
  const inner = boundsOf(solids.filter((solid) => solid.type === "Box"));
  const slack = 1e-5 * Math.max(...outer.flat().map(Math.abs));
  assert.equal(stl.open, 0, "facets with an open edge");
  assertVolume(stl, solids, "the STL");
  stl.bounds.forEach(([low, high], axis) => {
    assert.ok(outer[axis][0] - slack <= low && low <= inner[axis][0] + slack, `low ${low}`);
    assert.ok(outer[axis][1] + slack >= high && high >= inner[axis][1] - slack, `high ${high}`);
  });
  for (const file of otherFiles) {
    const [mesh, name] = [measure(file), path.extname(file)];
    assert.equal(mesh.facets, stl.facets, `the triangles of ${name}`);
    assertVolume(mesh, solids, name);
    mesh.bounds.flat().forEach((end, i) => {
      assertNear(end, stl.bounds.flat()[i], slack, `a bound of ${name}`);
    });
  }
  return stl;
}

/** Asserts that assimp finds an object for each solid, and returns all that it tells. */
function assertObjects(file, solids) {
  const text = output("assimp", "info", file, "--raw");
  const objects = text.slice(text.indexOf("Node hierarchy")).match(/\(mesh \d/g) ?? [];
  assert.equal(objects.length, solids.length, `the objects of ${path.extname(file)}`);
  return text;
}

async function assertValid(file) {
  const options = { maxIssues: 0, ignoredIssues: ["UNUSED_OBJECT"] };
  const { issues } = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)), options);
  const errors = issues.messages.filter((issue) => issue.severity === 0);
  assert.deepEqual(errors.slice(0, 3), [], "gltf-validator's errors");
  return [...new Set(issues.messages.filter((i) => i.severity === 1).map((i) => i.code))];
}

async function checkRun(file, model, { textured = false, glazed = false }) {
  const outputs = ["obj", "glb", "stl"].flatMap((ending) => ["-o", file(ending)]);
  output(PSML, "run", model, ...outputs, "--by-element", "--elements", file("csv"));
  const solids = solidsOf(file("csv"));
  const warnings = await assertValid(file("glb"));
  const stl = assertMeshes(file("stl"), [file("obj"), file("glb")], solids);
  for (const format of ["obj", "glb"]) {
    const text = assertObjects(file(format), solids);
    assert.ok(!textured || text.includes("Texture Refs"), `the textures of .${format}`);
    if (glazed) {
      const copy = path.join(path.dirname(file(format)), `from-${format}`);
      output("assimp", "export", file(format), `${copy}.obj`);
      assert.match(fs.readFileSync(`${copy}.mtl`, "utf8"), /^d 0\./m, `the glass in .${format}`);
    }
  }
  return `${solids.length} solids, ${stl.facets} triangles, volume ${stl.volume} ${warnings}`;
}

async function checkQuake(file, model) {
  output(PSML, "run", model, "--elements", file("csv"), "-o", file("before.stl"));
  output(PSML, "simulate", model, "--seconds", "1", "-o", file("glb"), "-o", file("after.stl"));
  const solids = solidsOf(file("csv"));
  await assertValid(file("glb"));
  assertMeshes(file("before.stl"), [file("glb")], solids);
  assertVolume(measure(file("after.stl")), solids, "the final state");
  const channels = figure(assertObjects(file("glb"), solids), "Animation Channels");
  assert.equal(channels, solids.length, "animated nodes");
  return `${channels} animated solids`;
}

async function main(models) {
  const checks = models.length
    ? models.map((model) => [checkRun, model, {}])
    : [
        [checkRun, example("primitives/Primitives.psm"), {}],
        [checkRun, example("mug/Mug.psm"), {}],
        [checkRun, example("brickwork/Brickwork.psm"), { textured: true }],
        [checkRun, example("bookcase/Bookcase.psm"), { textured: true }],
        [checkRun, example("mayan-house/MayanHouse.psm"), { textured: true }],
        [checkRun, example("water-tower/WaterTower.psm"), { glazed: true }],
        [checkRun, path.join(__dirname, "Relief.psm"), { textured: true, glazed: true }],
        [checkQuake, example("rubble-wall/RubbleWall.psm")],
      ];
  let failed = 0;
  for (const [check, model, traits] of checks) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "psml-exports-"));
    const file = (ending) => path.join(folder, `my château.${ending}`);
    try {
      console.log(`ok      ${path.basename(model)}: ${await check(file, model, traits)}`);
      fs.rmSync(folder, { recursive: true });
    } catch (fault) {
      failed++;
      console.log(`FAILED  ${path.basename(model)}, in ${folder}: ${fault.message ?? fault}`);
    }
  }
  console.log(`exports: ${checks.length - failed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

main(process.argv.slice(2));
