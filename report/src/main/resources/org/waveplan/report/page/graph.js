const MARKS = ['#e8632a', '#8463b5'];
const MOST_NAMED_NODES = 120;

function graph(figure, data, width) {
  const height = width > 600 ? 560 : 440;
  const size = Math.max(2, Math.min(5.5, 32 / Math.sqrt(data.names.length)));
  const nodes = data.names.map((name, index) => {
    const mark = data.marks[index];
    return { name, index, mark, position: data.positions[index], radius: mark ? size + 3 : size };
  });
  const links = linksOf(data, nodes);
  const layout = layOut(nodes, links, data.directed);
  fit(nodes, width, height, { x: 14 + widest(data.names, layout === 'ring' ? 130 : 50), y: 26 });
  if (layout === 'map') separate(nodes);

  const [least, most] = d3.extent(links, link => link.value);
  // Loads that are nearly equal should look it, so the shades then start from 0.
  const range = [most - least > 0.2 * most ? least : 0, most || 1];
  const share = d3.scaleLinear(range, [0, 1]);
  const thickest = Math.max(0.7, Math.min(3, (layout === 'ring' || data.directed ? 11 : 55) / Math.sqrt(links.length)));
  const svg = addSvg(figure, width, height);
  const drawn = svg.append('g').selectAll('g').data(links).join('g').attr('color', link => shade(share(link.value)));
  drawn.append('path').attr('fill', 'none').attr('stroke', 'currentColor')
    .attr('stroke-width', link => thickest * (0.55 + 0.45 * share(link.value)))
    .attr('d', ({ source, target }) =>
      `M${source.x},${source.y}${data.directed ? `Q${bend(source, target)} ` : 'L'}${target.x},${target.y}`);
  if (data.directed) drawn.append('path').attr('fill', 'currentColor').attr('d', link => arrowHead(link, 4 + 2.6 * thickest));
  addTip(drawn, ({ source, target, value }) => `${source.name} → ${target.name}\n${data.valueName} ${number(value)}`);

  const meanings = d3.sort(new Set(data.marks.filter(Boolean)), (a, b) => d3.descending(a, b));
  const dots = svg.append('g').selectAll('circle').data(nodes).join('circle')
    .attr('cx', node => node.x).attr('cy', node => node.y).attr('r', node => node.radius)
    .attr('fill', node => MARKS[meanings.indexOf(node.mark)] ?? '#fff')
    .attr('stroke', node => (node.mark ? '#fff' : INK)).attr('stroke-width', size / 4)
    .on('pointerenter', (_, node) => drawn.classed('faded', link => link.source !== node && link.target !== node))
    .on('pointerleave', () => drawn.classed('faded', false));
  addTip(dots, node => [node.name, node.mark].filter(Boolean).join('\n'));

  const named = nodes.length > MOST_NAMED_NODES ? nodes.filter(node => node.mark) : nodes;
  for (const { text, x, y, marked } of placeNames(named, neighbourLists(nodes, links), width, height, layout === 'ring')) {
    addText(svg, text, x, y, 'middle').attr('class', marked ? 'label marked' : 'label').attr('pointer-events', 'none');
  }
  const legend = addLegend(figure, meanings.map((name, index) => ({ name, colour: MARKS[index] })));
  addRamp(legend, data.valueName, ...range);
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
