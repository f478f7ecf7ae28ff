// What all pictures share. Data only ever reaches the page through text(), never as markup.

const INK = '#17212f';
const GUIDE = '#5a6778';
const COLOURS = ['#1f5fa8', '#e8833a', '#2a9d8f', '#c8445b', '#8463b5', '#8c6d4f', '#d977b5', '#9aa32b', '#4bb3dd', '#6b7787'];

const colourOf = index => COLOURS[index % COLOURS.length];

// Values from 0 to 1, light to dark; the palest shades are left out because they vanish on white.
const shade = share => d3.interpolateYlGnBu(0.28 + 0.62 * share);

function number(value) {
  if (value === null) return '–';
  const size = Math.abs(value);
  if (size > 0 && size < 1e-4) return value.toExponential(3);
  return d3.format(size >= 1e5 ? ',.0f' : ',.6~r')(value);
}

const percent = share => (share === null ? '–' : d3.format(',.2%')(share));

const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `11.5px ${getComputedStyle(document.body).fontFamily}`;
const textWidth = text => ruler.measureText(text).width;

// Cuts out the middle, since names that start alike differ at the end.
function shortened(text, room) {
  const letters = Array.from(text);
  let shown = text;
  for (let kept = Math.min(letters.length >> 1, 40); kept > 0 && textWidth(shown) > room; kept--) {
    shown = `${letters.slice(0, kept).join('')}…${letters.slice(-kept).join('')}`;
  }
  return shown;
}

const widest = (texts, limit) => Math.min(limit, d3.max(texts, textWidth) ?? 0);

function addSvg(figure, width, height) {
  return figure.append('svg').attr('viewBox', [0, 0, width, height])
    .attr('role', 'img').attr('aria-label', figure.select('h2').text());
}

function addText(parent, text, x, y, anchor, angle = 0) {
  return parent.append('text').attr('transform', `translate(${x},${y}) rotate(${angle})`)
    .attr('text-anchor', anchor).attr('dy', '0.35em').text(text);
}

function addLine(parent, x1, y1, x2, y2) {
  return parent.append('line').attr('x1', x1).attr('y1', y1).attr('x2', x2).attr('y2', y2);
}

// Ticks of a scale; whole numbers only, if all the values are whole.
function ticksOf(scale, values, count) {
  const ticks = scale.ticks(count);
  if (scale.base) {
    const labelled = scale.tickFormat(count, 'e');
    return ticks.filter(tick => labelled(tick) !== '');
  }
  return values.every(Number.isInteger) ? ticks.filter(Number.isInteger) : ticks;
}

const tickLabel = tick => (tick !== 0 && Math.abs(tick) < 1e-4 ? d3.format('.2~e')(tick) : number(tick));

const leftAxisRoom = ticks => 30 + widest(ticks.map(tickLabel), 120);

function addLeftAxis(svg, scale, ticks, name, left, right) {
  for (const tick of ticks) {
    addLine(svg, left, scale(tick), right, scale(tick)).attr('class', 'grid');
    addText(svg, tickLabel(tick), left - 7, scale(tick), 'end');
  }
  addText(svg, name, 7, d3.mean(scale.range()), 'middle', -90);
}

// Plans labels under a row of equal slots: upright if they fit, else slanted, else only every so many or none.
function planLabels(labels, slot) {
  const longest = widest(labels, 130);
  if (longest + 5 <= slot) return { every: 1, angle: 0, height: 18 };
  if (longest <= 26) return { every: Math.ceil((longest + 10) / slot), angle: 0, height: 18 };
  if (slot >= 10) return { every: 1, angle: slot >= 26 ? -45 : -90, height: 14 + longest * (slot >= 26 ? 0.75 : 1) };
  return { every: 0, height: 4 };
}

function addLabels(svg, labels, plan, xOf, top) {
  for (let index = 0; plan.every > 0 && index < labels.length; index += plan.every) {
    const anchor = plan.angle ? 'end' : 'middle';
    addText(svg, shortened(labels[index], 130), xOf(index), top + (plan.angle ? 7 : 11), anchor, plan.angle);
  }
}

function addLegend(figure, entries) {
  const legend = figure.append('div').attr('class', 'legend');
  for (const { name, colour, dashed } of entries) {
    const entry = legend.append('span');
    entry.append('i').classed('dashed', dashed).style(dashed ? 'color' : 'background', colour);
    entry.append('span').text(name);
  }
  return legend;
}

function addRamp(legend, name, low, high) {
  const entry = legend.append('span');
  entry.append('span').text(`${name}: ${number(+low.toPrecision(4))}`);
  entry.append('i').attr('class', 'ramp')
    .style('background', `linear-gradient(to right, ${d3.quantize(shade, 8).join()})`);
  entry.append('span').text(number(+high.toPrecision(4)));
}

const tip = d3.select('body').append('div').attr('class', 'tip').attr('hidden', true);

function addTip(selection, describe) {
  selection
    .on('pointermove.tip', (event, datum) => {
      tip.attr('hidden', null).text(describe(datum, event));
      const left = Math.min(event.clientX + 14, innerWidth - tip.node().offsetWidth - 20);
      tip.style('left', `${left}px`).style('top', `${event.clientY + 14}px`);
    })
    .on('pointerleave.tip', () => tip.attr('hidden', true));
}
