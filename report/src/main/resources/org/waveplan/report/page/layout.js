// Where a graph's nodes go. Each layout sets x and y on the nodes, in any unit.

const LOWEST_MAP = 220;

function layOut(nodes, links, directed) {
  const placed = nodes.filter(node => node.position.length);
  if (placed.length * 2 > nodes.length && new Set(placed.map(node => String(node.position))).size > 1) {
    onPositions(nodes, placed, links);
    return 'map';
  }
  // Forces only untangle sparse graphs; a logical topology or a dense core reads better as a ring.
  if (directed || links.length > 3 * nodes.length) {
    nodes.forEach((node, index) => ([node.x, node.y] = d3.pointRadial((2 * Math.PI * index) / nodes.length, 1)));
    return 'ring';
  }
  byForces(nodes, links);
  return 'forces';
}

function onPositions(nodes, placed, links) {
  const degrees = placed.every(({ position: [x, y] }) => Math.abs(x) <= 360 && Math.abs(y) <= 90);
  const narrowing = degrees ? Math.max(0.2, Math.cos((d3.mean(placed, node => node.position[1]) * Math.PI) / 180)) : 1;
  for (const node of placed) [node.x, node.y] = [node.position[0] * narrowing, -node.position[1]];
  const others = nodes.filter(node => !node.position.length);
  const centre = [d3.mean(placed, node => node.x), d3.mean(placed, node => node.y)];
  const neighbours = neighbourLists(nodes, links);
  for (const node of others) [node.x, node.y] = centre;
  for (let round = 0; round < 20; round++) {
    for (const node of others) {
      node.x = d3.mean(neighbours[node.index], other => other.x) ?? node.x;
      node.y = d3.mean(neighbours[node.index], other => other.y) ?? node.y;
    }
  }
}

// Starts from hop distances to four far-apart nodes, which unfolds the graph so that few rounds of forces suffice.
function byForces(nodes, links) {
  const neighbours = neighbourLists(nodes, links);
  const west = hopsFrom(nodes[d3.maxIndex(hopsFrom(nodes[0], neighbours))], neighbours);
  const east = hopsFrom(nodes[d3.maxIndex(west)], neighbours);
  const north = hopsFrom(nodes[d3.maxIndex(west, (hops, index) => Math.min(hops, east[index]))], neighbours);
  const south = hopsFrom(nodes[d3.maxIndex(north)], neighbours);
  for (const node of nodes) {
    node.x = 20 * (west[node.index] - east[node.index]) + Math.cos(node.index);
    node.y = 20 * (north[node.index] - south[node.index]) + Math.sin(node.index);
  }
  const rounds = Math.max(10, Math.min(300, Math.round(30000 / nodes.length)));
  d3.forceSimulation(nodes).stop()
    .alphaDecay(1 - 0.001 ** (1 / rounds))
    .force('links', d3.forceLink(links).distance(30))
    .force('apart', d3.forceManyBody().strength(-90))
    .force('x', d3.forceX().strength(0.02))
    .force('y', d3.forceY().strength(0.02))
    .tick(rounds);
}

function neighbourLists(nodes, links) {
  const neighbours = nodes.map(() => []);
  for (const { source, target } of links) {
    neighbours[source.index].push(target);
    neighbours[target.index].push(source);
  }
  return neighbours;
}

function hopsFrom(start, neighbours) {
  const hops = neighbours.map(() => 0);
  const reached = new Set([start]);
  for (const node of reached) {
    for (const other of neighbours[node.index].filter(other => !reached.has(other))) {
      hops[other.index] = hops[node.index] + 1;
      reached.add(other);
    }
  }
  return hops;
}

// Scales the layout into a frame, keeping its proportions, and returns the height that it needs.
function fit(nodes, width, tallest, margin) {
  const [left, right] = d3.extent(nodes, node => node.x);
  const [top, bottom] = d3.extent(nodes, node => node.y);
  const scale = Math.min((width - 2 * margin.x) / (right - left || 1e-9), (tallest - 2 * margin.y) / (bottom - top || 1e-9));
  const height = Math.max(LOWEST_MAP, (bottom - top) * scale + 2 * margin.y);
  for (const node of nodes) {
    node.x = width / 2 + (node.x - (left + right) / 2) * scale;
    node.y = height / 2 + (node.y - (top + bottom) / 2) * scale;
  }
  return height;
}

// Nudges apart the sites that would hide each other.
function separate(nodes) {
  d3.forceSimulation(nodes).stop().force('apart', d3.forceCollide(node => node.radius + 1)).tick(20);
}
