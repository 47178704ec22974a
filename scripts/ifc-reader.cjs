// Exports models as IFC, and compares what web-ifc reads with the model's own table of elements.
// Started by check-exports, which installs web-ifc.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const WebIfc = require("web-ifc");

const ROOT = path.join(__dirname, "..");
const PSML = process.env.PSML ?? path.join(ROOT, "psml");

/** Meshes of 64 sides to a turn hold up to this share less than their exact solids. */
const FACETING = 0.005;

function examples() {
  const list = fs.readFileSync(
    path.join(ROOT, "example-projects/src/main/java/org/psml/examples/Examples.java"),
    "utf8",
  );
  return [...list.matchAll(/new Example\("[^"]+", "([^"]+)", "([^"]+)"\)/g)].map((found) =>
    path.join(ROOT, "example-projects", found[1], found[2]),
  );
}

/** The rows of an --elements table. No cell of it needs quotes. */
function tableOf(file) {
  const [header, ...lines] = fs.readFileSync(file, "utf8").trim().split("\n");
  const names = header.split(",");
  return lines.map((line) => Object.fromEntries(line.split(",").map((cell, i) => [names[i], cell])));
}

/** The volume and the middle of the bounds of a placed mesh. web-ifc turns z up to y up again. */
function measure(api, model, placed) {
  const geometry = api.GetGeometry(model, placed.geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  const m = placed.flatTransformation;
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  let volume = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => {
      const [x, y, z] = vertices.subarray(6 * indices[at + k]);
      const turned = [0, 1, 2].map((i) => m[i] * x + m[4 + i] * y + m[8 + i] * z);
      turned.forEach((part, i) => {
        low[i] = Math.min(low[i], part + m[12 + i]);
        high[i] = Math.max(high[i], part + m[12 + i]);
      });
      return turned;
    });
    for (let i = 0; i < 3; i++) {
      volume += (a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3])) / 6;
    }
  }
  geometry.delete();
  return { volume, centre: low.map((end, i) => (end + high[i]) / 2) };
}

function assertAgree(meshes, rows, what) {
  const total = (items) => items.reduce((sum, item) => sum + Number(item.volume), 0);
  const [found, wanted] = [total(meshes), total(rows)];
  assert.ok(Math.abs(found - wanted) <= FACETING * wanted, `${what}: ${found}, not ${wanted}`);
  // A box is the one solid whose bounds have its centre in their middle, however it is turned.
  const cell = (point) => point.map((part) => Math.round(part * 100 + 0.123));
  const cells = new Set(meshes.map((mesh) => cell(mesh.centre).join()));
  for (const box of rows.filter((row) => row.type === "Box")) {
    const [x, y, z] = cell([box.tx, box.ty, box.tz].map(Number));
    const near = [0, -1, 1];
    assert.ok(
      near.some((i) => near.some((j) => near.some((k) => cells.has([x + i, y + j, z + k].join())))),
      `no mesh lies where ${box.path} does`,
    );
  }
}

function check(api, folder, source) {
  const [ifc, csv] = ["m.ifc", "m.csv"].map((name) => path.join(folder, name));
  execFileSync(PSML, ["run", source, "-o", ifc, "--elements", csv], { stdio: "pipe" });
  const model = api.OpenModel(new Uint8Array(fs.readFileSync(ifc)));
  const found = { solid: [], void: [] };
  let products = 0;
  const collect = (kind) => (mesh) => {
    products++;
    for (let i = 0; i < mesh.geometries.size(); i++) {
      found[kind].push(measure(api, model, mesh.geometries.get(i)));
    }
  };
  api.StreamAllMeshes(model, collect("solid"));
  api.StreamAllMeshesWithTypes(model, [WebIfc.IFCSPACE], collect("void"));
  api.CloseModel(model);
  const rows = tableOf(csv);
  for (const kind of ["solid", "void"]) {
    const own = rows.filter((row) => row.kind === kind);
    assertAgree(found[kind], own, `the volume of the ${kind}s`);
  }
  return `${rows.length} terminals in ${products} bodies`;
}

async function main(models) {
  const api = new WebIfc.IfcAPI();
  await api.Init();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "psml-ifc-"));
  for (const model of models.length ? models : examples()) {
    try {
      console.log(`ok      ${path.basename(model)} as IFC: ${check(api, folder, model)}`);
    } catch (fault) {
      process.exitCode = 1;
      console.log(`FAILED  ${path.basename(model)} as IFC: ${fault.message ?? fault}`);
    }
  }
  fs.rmSync(folder, { recursive: true });
}

main(process.argv.slice(2));
