import type { PolygonFault } from '../contracts/catalogue/refusals/imports.ts';
import type { Point } from '../contracts/geofence.ts';

/** Edges are straight in longitude and latitude, as on a web map. */
interface Planar {
  x: number;
  y: number;
}

type Edge = [Planar, Planar];

/** About 0.1 mm: covers the rounding of a point that lies on an edge. */
const ON_EDGE_DEGREES = 1e-9;

/** The same meridian, written within 180° of `reference`. */
function longitudeNear(longitude: number, reference: number): number {
  return longitude - 360 * Math.round((longitude - reference) / 360);
}

/** Drops repeated and closing vertices, and takes each edge the short way round the globe. */
function toRing(vertices: Point[]): Planar[] {
  const ring: Planar[] = [];

  for (const vertex of vertices) {
    const last = ring.at(-1);
    const next = {
      x: longitudeNear(vertex.longitude, last?.x ?? vertex.longitude),
      y: vertex.latitude,
    };
    if (next.x !== last?.x || next.y !== last.y) ring.push(next);
  }

  if (ring.length > 1 && ring[0]?.x === ring.at(-1)?.x && ring[0]?.y === ring.at(-1)?.y) ring.pop();

  return ring;
}

function edgesOf(ring: Planar[]): Edge[] {
  return ring.map((start, index) => [start, ring[(index + 1) % ring.length] ?? start]);
}

/** Positive when `point` is left of the edge, negative when right, zero when in line. */
function side([start, end]: Edge, point: Planar): number {
  return (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);
}

function touches(edge: Edge, point: Planar): boolean {
  const [start, end] = edge;
  const isBetween = (value: number, a: number, b: number): boolean =>
    value >= Math.min(a, b) - ON_EDGE_DEGREES && value <= Math.max(a, b) + ON_EDGE_DEGREES;

  return (
    isBetween(point.x, start.x, end.x) &&
    isBetween(point.y, start.y, end.y) &&
    Math.abs(side(edge, point)) <= ON_EDGE_DEGREES * Math.hypot(end.x - start.x, end.y - start.y)
  );
}

function edgesMeet(a: Edge, b: Edge): boolean {
  const straddles = (edge: Edge, other: Edge): boolean =>
    side(edge, other[0]) * side(edge, other[1]) < 0;

  return (straddles(a, b) && straddles(b, a)) || touches(a, b[0]) || touches(b, a[0]);
}

/** The boundary counts as inside. */
export function polygonContains(vertices: Point[], position: Point): boolean {
  const ring = toRing(vertices);
  const longitudes = ring.map((vertex) => vertex.x);
  const middle = (Math.min(...longitudes) + Math.max(...longitudes)) / 2;
  const point = { x: longitudeNear(position.longitude, middle), y: position.latitude };

  let isInside = false;

  for (const edge of edgesOf(ring)) {
    if (touches(edge, point)) return true;

    const [start, end] = edge;
    const spansLatitude = start.y > point.y !== end.y > point.y;
    if (spansLatitude && side(edge, point) > 0 === end.y > start.y) isInside = !isInside;
  }

  return isInside;
}

/** The point of each edge that is nearest to `position`. */
export function nearestOnEdges(vertices: Point[], position: Point): Point[] {
  const narrowing = Math.cos((position.latitude * Math.PI) / 180) ** 2;

  return edgesOf(toRing(vertices)).map(([start, end]) => {
    const along = { x: end.x - start.x, y: end.y - start.y };
    const x = longitudeNear(position.longitude, start.x) - start.x;
    const y = position.latitude - start.y;

    const projected =
      (x * along.x * narrowing + y * along.y) / (along.x ** 2 * narrowing + along.y ** 2);
    const share = Math.min(1, Math.max(0, projected));

    return { latitude: start.y + share * along.y, longitude: start.x + share * along.x };
  });
}

/** Why these vertices make no fence, or null if they do. */
export function polygonFault(vertices: Point[]): PolygonFault | null {
  const ring = toRing(vertices);
  const edges = edgesOf(ring);
  const [firstEdge] = edges;

  if (!firstEdge || new Set(ring.map(({ x, y }) => `${x},${y}`)).size < 3) {
    return 'too_few_vertices';
  }

  if (edges.some(([start, end]) => Math.abs(end.x - start.x) > 180)) return 'circles_pole';

  const firstLength = Math.hypot(firstEdge[1].x - firstEdge[0].x, firstEdge[1].y - firstEdge[0].y);
  if (ring.every((vertex) => Math.abs(side(firstEdge, vertex)) <= ON_EDGE_DEGREES * firstLength)) {
    return 'no_area';
  }

  for (const [index, edge] of edges.entries()) {
    // Neighbours share a vertex by design, and the last edge is the first one's neighbour.
    const others = edges.slice(index + 2, index === 0 ? -1 : undefined);
    if (others.some((other) => edgesMeet(edge, other))) return 'crosses_itself';
  }

  return null;
}

/** The centre of area of a polygon that has no fault. */
export function polygonCentre(vertices: Point[]): Point {
  const ring = toRing(vertices);
  // Sums are taken from the first vertex: a shop's area would vanish in the rounding of whole degrees.
  const origin = ring[0] ?? { x: 0, y: 0 };
  const sum = { area: 0, x: 0, y: 0 };

  for (const [start, end] of edgesOf(ring)) {
    const area = side([origin, start], end);
    sum.area += area;
    sum.x += area * (start.x + end.x - 2 * origin.x);
    sum.y += area * (start.y + end.y - 2 * origin.y);
  }

  return {
    latitude: origin.y + sum.y / (3 * sum.area),
    longitude: longitudeNear(origin.x + sum.x / (3 * sum.area), 0),
  };
}
