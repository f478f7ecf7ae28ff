// Where the names of a graph's nodes go. A name is plainly nearest its own node, or a leader line joins the two.

const NAME_HALF_HEIGHT = 7;
const BOLD_WIDENING = 1.15;
const DIRECTIONS = d3.range(16).map(step => (step * Math.PI) / 8);
const LEADER_LENGTHS = [12, 20, 30, 44, 62, 84];
// How much farther than its own node every other must be from a name without a leader, in pixels.
const PLAINLY_FARTHER = 4;

// Names the wanted nodes, the marked and then the crowded first. A name that finds no room is left to zoom and tooltip.
function placeNames(wanted, visible, { width, height, room, reserved, directionsOf, lines }) {
  const names = [];
  const boxes = [reserved, ...visible.map(node => boxAround(node.x, node.y, node.radius, node.radius))];
  const leaders = [];
  const isFree = box => box.left >= 0 && box.right <= width && box.top >= 0 && box.bottom <= height
    && !boxes.some(other => overlap(box, other)) && !leaders.some(leader => crosses(leader, box));

  function take(name) {
    if (!name) return false;
    names.push(name);
    boxes.push(name.box);
    if (name.leader) leaders.push(name.leader);
    return true;
  }

  function placesAt(node, distance) {
    const text = shortened(node.name, room);
    const halfWidth = (textWidth(text) * (node.mark ? BOLD_WIDENING : 1)) / 2 + 1;
    return directionsOf(node).map(angle => ({ node, text, box: boxBeside(node, angle, distance, halfWidth) }));
  }

  function beside(node) {
    const places = placesAt(node, 2).filter(({ box }) => isFree(box) && isPlainlyNearest(node, box, visible));
    return places.find(({ box }) => !lines.some(line => crosses(line, box))) ?? places[0];
  }

  function withLeader(node) {
    for (const name of LEADER_LENGTHS.flatMap(length => placesAt(node, length)).filter(({ box }) => isFree(box))) {
      const leader = leaderOf(node, name.box);
      if (!boxes.some(box => distanceTo(box, node) > 0 && crosses(leader, box))) return { ...name, leader };
    }
    return null;
  }

  const crowding = node => d3.sum(visible, other => Math.exp(-Math.hypot(other.x - node.x, other.y - node.y) / 40));
  const unplaced = d3.sort(wanted, node => !node.mark, node => -crowding(node))
    .filter(node => !take(beside(node) ?? (node.mark && withLeader(node))));
  unplaced.forEach(node => take(withLeader(node)));
  return names;
}

// The directions from a node, those farthest from its links first.
function clearestFirst(node, neighbours) {
  const links = neighbours.map(other => Math.atan2(other.y - node.y, other.x - node.x));
  return d3.sort(DIRECTIONS, angle => d3.max(links, link => Math.cos(link - angle)));
}

// The directions that lead out of a ring, the straightest first.
function outwardsFirst(outwards) {
  return [0, 1, -1, 2, -2, 3, -3, 4, -4].map(step => outwards + (step * Math.PI) / 10);
}

// An eye may measure from the name's edge or from its middle, so both must agree.
function isPlainlyNearest(node, box, nodes) {
  const middle = boxAround(box.x, box.y, 0, 0);
  return nodes.every(other => other === node
    || [box, middle].every(from => distanceTo(from, other) > distanceTo(from, node) + PLAINLY_FARTHER));
}

function boxAround(x, y, halfWidth, halfHeight) {
  return { x, y, left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

// The box that touches, from outside, the point at some distance from a node's rim.
function boxBeside(node, angle, distance, halfWidth) {
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  const reach = node.radius + distance;
  const side = component => Math.max(-1, Math.min(1, 1.5 * component));
  return boxAround(node.x + across * reach + side(across) * halfWidth,
    node.y + down * reach + side(down) * NAME_HALF_HEIGHT, halfWidth, NAME_HALF_HEIGHT);
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const nearestIn = (box, { x, y }) => [Math.max(box.left, Math.min(box.right, x)), Math.max(box.top, Math.min(box.bottom, y))];

function distanceTo(box, node) {
  const [x, y] = nearestIn(box, node);
  return Math.hypot(x - node.x, y - node.y);
}

function leaderOf(node, box) {
  const [x2, y2] = nearestIn(box, node);
  const rim = node.radius / distanceTo(box, node);
  return { x1: node.x + rim * (x2 - node.x), y1: node.y + rim * (y2 - node.y), x2, y2 };
}

// A line crosses a box if their extents overlap and it has corners on both sides.
function crosses({ x1, y1, x2, y2 }, box) {
  if (!overlap(box, boxAround((x1 + x2) / 2, (y1 + y2) / 2, Math.abs(x2 - x1) / 2, Math.abs(y2 - y1) / 2))) return false;
  const sides = d3.cross([box.left, box.right], [box.top, box.bottom], (x, y) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1));
  return d3.min(sides) < 0 && d3.max(sides) > 0;
}
