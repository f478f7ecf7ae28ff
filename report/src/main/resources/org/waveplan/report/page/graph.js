const MARKS = ['#e8632a', '#8463b5'];
const MOST_NAMED_NODES = 120;
const MOST_AVOIDED_LINKS = 300;
const MANY_NODES = 40;
const WIDE = 700;

function graph(holder, data, width) {
  const size = Math.max(2, Math.min(5.5, Math.min(32, width / 14) / Math.sqrt(data.names.length)));
  const nodes = data.names.map((name, index) => {
    const mark = data.marks[index];
    return { name, index, mark, position: data.positions[index], radius: mark ? size + 3 : size };
  });
  const links = linksOf(data, nodes);
  const layout = layOut(nodes, links, data.directed);
  const room = nameRoom(width);
  const tallest = nodes.length > MANY_NODES ? (width > WIDE ? 760 : 620) : width > WIDE ? 560 : 440;
  const height = fit(nodes, width, tallest, { x: 14 + widest(data.names, layout === 'ring' ? 0.7 * room : width / 20), y: 30 });
  const places = nodes.map(node => [node.x, node.y]);
  if (layout === 'map') separate(nodes);
  const nudges = nodes.map((node, index) => [node.x - places[index][0], node.y - places[index][1]]);

  const [least, most] = d3.extent(links, link => link.value);
  // Loads that are nearly equal should look it, so the shades then start from 0.
  const range = [most - least > 0.2 * most ? least : 0, most || 1];
  const share = d3.scaleLinear(range, [0, 1]);
  const thickest = Math.max(0.7, Math.min(3, width / 160, (layout === 'ring' || data.directed ? 11 : 55) / Math.sqrt(links.length)));
  const svg = addSvg(holder, width, height);
  const drawn = svg.append('g').selectAll('g').data(links).join('g').attr('color', link => shade(share(link.value)));
  const lines = drawn.append('path').attr('fill', 'none').attr('stroke', 'currentColor')
    .attr('stroke-width', link => thickest * (0.55 + 0.45 * share(link.value)));
  const arrows = drawn.filter(() => data.directed).append('path').attr('fill', 'currentColor');
  addTip(drawn, ({ source, target, value }) => `${source.name} → ${target.name}\n${data.valueName} ${number(value)}`);

  const meanings = d3.sort(new Set(data.marks.filter(Boolean)), (a, b) => d3.descending(a, b));
  const dots = svg.append('g').selectAll('circle').data(nodes).join('circle')
    .attr('r', node => node.radius)
    .attr('fill', node => MARKS[meanings.indexOf(node.mark)] ?? '#fff')
    .attr('stroke', node => (node.mark ? '#fff' : INK)).attr('stroke-width', size / 4)
    .on('pointerenter', (_, node) => drawn.classed('faded', link => link.source !== node && link.target !== node))
    .on('pointerleave', () => drawn.classed('faded', false));
  addTip(dots, node => [node.name, node.mark].filter(Boolean).join('\n'));

  const neighbours = neighbourLists(nodes, links);
  const directionsOf = node => (layout === 'ring'
    ? outwardsFirst(Math.atan2(places[node.index][1] - height / 2, places[node.index][0] - width / 2))
    : clearestFirst(node, neighbours[node.index]));
  const names = svg.append('g').attr('pointer-events', 'none');

  // Zooming spreads the nodes and keeps their size, which makes room for more names.
  addZoom(holder, svg, width, height, view => {
    nodes.forEach((node, index) => {
      node.x = view.applyX(places[index][0]) + nudges[index][0];
      node.y = view.applyY(places[index][1]) + nudges[index][1];
    });
    lines.attr('d', ({ source, target }) =>
      `M${source.x},${source.y}${data.directed ? `Q${bend(source, target)} ` : 'L'}${target.x},${target.y}`);
    arrows.attr('d', link => arrowHead(link, 4 + 2.6 * thickest));
    dots.attr('cx', node => node.x).attr('cy', node => node.y);
    const avoided = data.directed || links.length > MOST_AVOIDED_LINKS ? [] : links;
    drawNames(names, nodes, {
      width, height, room, directionsOf,
      lines: avoided.map(({ source, target }) => ({ x1: source.x, y1: source.y, x2: target.x, y2: target.y })),
    });
  });
  const legend = addLegend(holder, meanings.map((name, index) => ({ name, colour: MARKS[index] })));
  if (links.length) addRamp(legend, data.valueName, ...range);
}

function drawNames(layer, nodes, frame) {
  const all = boxAround(frame.width / 2, frame.height / 2, frame.width / 2, frame.height / 2);
  const near = nodes.filter(node => distanceTo(all, node) < frame.room);
  const visible = near.filter(node => distanceTo(all, node) === 0);
  const wanted = visible.length > MOST_NAMED_NODES ? visible.filter(node => node.mark) : visible;
  const reserved = boxAround(frame.width, 0, ZOOM_BUTTONS_SIZE.width, ZOOM_BUTTONS_SIZE.height);
  layer.selectChildren().remove();
  for (const { node, text, box, leader } of placeNames(wanted, near, { ...frame, reserved })) {
    if (leader) addLine(layer, leader.x1, leader.y1, leader.x2, leader.y2).attr('class', 'leader');
    addText(layer, text, box.x, box.y, 'middle').attr('class', node.mark ? 'label marked' : 'label');
  }
}

// Returns the links, busiest last so that they lie on top; if they are not directed, only the busier of two opposites.
function linksOf(data, nodes) {
  const links = new Map();
  for (const [from, to, value] of d3.sort(data.links, link => link[2])) {
    links.set(String(data.directed || from < to ? [from, to] : [to, from]), { source: nodes[from], target: nodes[to], value });
  }
  return d3.sort(links.values(), link => link.value);
}

// The control point that curves a link to its side, which keeps opposite links apart.
function bend(source, target) {
  return [(source.x + target.x) / 2 + 0.1 * (target.y - source.y), (source.y + target.y) / 2 - 0.1 * (target.x - source.x)];
}

function arrowHead({ source, target }, length) {
  const [bendX, bendY] = bend(source, target);
  const back = Math.atan2(bendY - target.y, bendX - target.x);
  const corner = (distance, turn) => [target.x + distance * Math.cos(back + turn), target.y + distance * Math.sin(back + turn)];
  const spread = (0.45 * length) / (target.radius + length);
  return `M${corner(target.radius, 0)}L${corner(target.radius + length, spread)}L${corner(target.radius + length, -spread)}Z`;
}
