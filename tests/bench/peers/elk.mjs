// node elk.mjs OUT_DIR SCENE...   Lays scenes out with ELK Layered, orthogonal lines, inheritance upward.
// Each result carries "ms", the time of the layout call alone.
import fs from "node:fs";
import path from "node:path";
import ELK from "elkjs/lib/elk.bundled.js";

const SPACING = { "elk.spacing.nodeNode": 30, "elk.layered.spacing.nodeNodeBetweenLayers": 30 };
const inherits = (edge) => edge.kind === "generalization" || edge.kind === "realization";
const elk = new ELK();

function toElk(scene) {
  const root = {
    id: "$root",
    children: [],
    layoutOptions: {
      ...SPACING,
      "elk.algorithm": "layered",
      "elk.direction": scene.edges.some(inherits) ? "UP" : "DOWN",
      "elk.edgeRouting": "ORTHOGONAL",
      "elk.hierarchyHandling": scene.nodes.some((n) => n.parent) ? "INCLUDE_CHILDREN" : "SEPARATE_CHILDREN",
      "elk.json.shapeCoords": "ROOT",
      "elk.json.edgeCoords": "ROOT",
    },
  };
  const options = { ...SPACING, "elk.padding": "[top=40,left=20,bottom=20,right=20]" };
  const nodes = new Map(scene.nodes.map((n) => [n.id, { id: n.id, width: n.w ?? 0, height: n.h ?? 0, children: [], layoutOptions: { ...options } }]));
  for (const n of scene.nodes) (nodes.get(n.parent) ?? root).children.push(nodes.get(n.id));
  // Inheritance lines of one kind share a port on their target, which merges them into a trunk.
  const trunk = (e) => {
    const ports = (nodes.get(e.target).ports ??= []);
    const id = `${e.target}$${e.kind}`;
    if (!ports.some((p) => p.id === id)) ports.push({ id, width: 0, height: 0 });
    return id;
  };
  root.edges = scene.edges.map((e) => ({
    id: `$${e.id}`,
    sources: [e.source],
    targets: [inherits(e) ? trunk(e) : e.target],
    labels: (e.labels ?? []).map((l) => ({ text: l.text, width: l.w, height: l.h })),
    layoutOptions: inherits(e) ? { "elk.layered.priority.direction": 100 } : {},
  }));
  return root;
}

const [out, ...files] = process.argv.slice(2);
const load = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
// The first call is slow until the JavaScript engine has compiled ELK.
await elk.layout(toElk(load(files.at(-1))));
for (const file of files) {
  const scene = load(file);
  const start = performance.now();
  const result = await elk.layout(toElk(scene));
  scene.ms = performance.now() - start;
  const placed = new Map();
  const collect = (node) => (placed.set(node.id, node), node.children?.forEach(collect));
  collect(result);
  const rect = (r) => ({ x: r.x, y: r.y, w: r.width, h: r.height });
  for (const n of scene.nodes) Object.assign(n, rect(placed.get(n.id)));
  scene.edges.forEach((e, i) => {
    const { sections = [], labels = [] } = result.edges[i];
    e.points = sections.flatMap((s) => [s.startPoint, ...(s.bendPoints ?? []), s.endPoint]).map((p) => [p.x, p.y]);
    e.labels = labels.map((l) => ({ text: l.text, ...rect(l) }));
  });
  fs.writeFileSync(path.join(out, path.basename(file)), JSON.stringify(scene));
}
