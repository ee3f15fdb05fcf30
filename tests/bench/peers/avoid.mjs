// node avoid.mjs IN OUT CROSSING_PENALTY: routes a placed scene with libavoid's WebAssembly build.
// The result carries "ms" for routing everything and "move_ms" for one small move of one node.
// libavoid has no nested obstacles, so only leaves are obstacles, and lines are cut at their ends' borders.
import fs from "node:fs";
import { AvoidLib } from "libavoid-js";

await AvoidLib.load();
const { Router, RouterFlag, RoutingParameter, RoutingOption } = AvoidLib.getInstance();
const centre = (n) => ({ x: n.x + n.w / 2, y: n.y + n.h / 2 });
const clamp = (v, low, high) => Math.min(Math.max(v, low), high);

function cutAt(node, points) {
  const outside = points.findIndex(([x, y]) => x < node.x || x > node.x + node.w || y < node.y || y > node.y + node.h);
  if (outside < 1) return points;
  const [x, y] = points[outside];
  return [[clamp(x, node.x, node.x + node.w), clamp(y, node.y, node.y + node.h)], ...points.slice(outside)];
}

const [file, out, crossingPenalty] = process.argv.slice(2);
const scene = JSON.parse(fs.readFileSync(file, "utf8"));
const nodes = new Map(scene.nodes.map((n) => [n.id, n]));
const parents = new Set(scene.nodes.map((n) => n.parent));
const router = new Router(RouterFlag.OrthogonalRouting);
router.setRoutingParameter(RoutingParameter.segmentPenalty, 50);
router.setRoutingParameter(RoutingParameter.crossingPenalty, Number(crossingPenalty));
router.setRoutingParameter(RoutingParameter.shapeBufferDistance, 8);
router.setRoutingParameter(RoutingParameter.idealNudgingDistance, 10);
router.setRoutingOption(RoutingOption.nudgeOrthogonalSegmentsConnectedToShapes, true);
let start = performance.now();
const shapes = scene.nodes
  .filter((n) => !parents.has(n.id))
  .map((n) => router.addShape({ x: n.x, y: n.y, width: n.w, height: n.h }));
const lines = scene.edges.map((e) => router.addConnector(centre(nodes.get(e.source)), centre(nodes.get(e.target))));
router.processTransaction();
scene.ms = performance.now() - start;
scene.edges.forEach((e, i) => {
  const points = lines[i].displayRoute().map((p) => [p.x, p.y]);
  e.points = cutAt(nodes.get(e.target), cutAt(nodes.get(e.source), points).reverse()).reverse();
});
start = performance.now();
router.moveShape(shapes[shapes.length >> 1], 2, 2);
router.processTransaction();
scene.move_ms = performance.now() - start;
router.delete();
fs.writeFileSync(out, JSON.stringify(scene));
