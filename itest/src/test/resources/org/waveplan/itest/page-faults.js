// Returns what is wrong with the page as it is laid out now. It measures what is drawn and shares no code with the page.
const faults = [];
const middleOf = box => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });
const between = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const toBox = (point, box) =>
  Math.hypot(Math.max(box.left - point.x, 0, point.x - box.right), Math.max(box.top - point.y, 0, point.y - box.bottom));

function checkText(title, svg) {
  const frame = svg.getBoundingClientRect();
  const size = parseFloat(getComputedStyle(svg).fontSize) * svg.getScreenCTM().a;
  if (size < 10.5 || size > 13) faults.push(`${title}: text of ${size} px`);
  for (const text of svg.querySelectorAll('text')) {
    const box = text.getBoundingClientRect();
    if (Math.max(frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom) > 3) {
      faults.push(`${title}: '${text.textContent}' is cut off`);
    }
  }
}

function checkNames(title, svg, names) {
  const nodes = [...svg.querySelectorAll('circle')].map((dot, index) => {
    const box = dot.getBoundingClientRect();
    return { name: names[index], radius: box.width / 2, ...middleOf(box) };
  });
  const leaders = [...svg.querySelectorAll('line')].map(line => [1, 2].map(end =>
    new DOMPoint(+line.getAttribute(`x${end}`), +line.getAttribute(`y${end}`)).matrixTransform(line.getScreenCTM())));
  for (const label of svg.querySelectorAll('.label')) {
    const box = label.getBoundingClientRect();
    const [start, end] = label.textContent.split('…');
    const isOwn = ({ name }) => (end === undefined ? name === start : name.startsWith(start) && name.endsWith(end));
    const nearest = [node => toBox(node, box), node => between(node, middleOf(box))]
      .map(distance => nodes.reduce((a, b) => (distance(b) < distance(a) ? b : a)));
    const isLed = leaders.some(([from, to]) =>
      toBox(to, box) < 5 && nodes.some(node => isOwn(node) && between(node, from) < node.radius + 1));
    const stranger = nearest.find(node => !isOwn(node));
    if (stranger && !isLed) faults.push(`${title}: ${label.textContent} is at ${stranger.name}`);
  }
}

for (const figure of document.querySelectorAll('figure')) {
  const title = figure.querySelector('h2').textContent;
  const data = JSON.parse(figure.querySelector('script').textContent);
  const svg = figure.querySelector('svg');
  const table = figure.querySelector('table');
  if (svg) checkText(title, svg);
  if (svg && data.kind === 'graph') checkNames(title, svg, data.names);
  if (table && arguments[0] === 'paper') {
    if (table.tHead.querySelector('button').checkVisibility()) faults.push(`${title}: a button keeps the heading from repeating`);
    if (table.tBodies[0].rows.length !== data.rows.length) faults.push(`${title}: rows are left out`);
    if (table.getBoundingClientRect().right > figure.getBoundingClientRect().right) faults.push(`${title}: columns are cut off`);
  }
}
if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');
return faults;
