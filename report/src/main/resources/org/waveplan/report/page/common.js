// What all pictures share. Data only ever reaches the page through text(), never as markup.

const INK = '#17212f';
const GUIDE = '#5a6778';
const COLOURS = ['#1f5fa8', '#e8833a', '#2a9d8f', '#c8445b', '#8463b5', '#8c6d4f', '#d977b5', '#9aa32b', '#4bb3dd', '#6b7787'];

const colourOf = index => COLOURS[index % COLOURS.length];

// Values from 0 to 1, light to dark; the palest shades are left out because they vanish on white.
const shade = share => d3.interpolateYlGnBu(0.28 + 0.62 * share);

const SMALLEST_PLAIN = 1e-4;
const [rounded, fourDigits] = [d3.format(',.0f'), d3.format(',.4~r')];

// Four significant digits, or all those before the point.
function number(value) {
  if (value === null) return '–';
  const size = Math.abs(value);
  if (size > 0 && size < SMALLEST_PLAIN) return value.toExponential(3);
  return size >= 1000 ? rounded(value) : fourDigits(value);
}

const percent = share => (share === null ? '–' : `${number(100 * share)}%`);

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

const LONGEST_LABEL = 130;

// The most that a name may take of a picture's width.
const nameRoom = width => Math.min(LONGEST_LABEL, 0.3 * width);

function addSvg(holder, width, height) {
  return holder.append('svg').attr('viewBox', [0, 0, width, height])
    .attr('role', 'img').attr('aria-label', holder.node().closest('figure').querySelector('h2').textContent);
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

// Ticks are round, but close ones differ only in a late digit.
const tickLabel = tick => d3.format(tick !== 0 && Math.abs(tick) < SMALLEST_PLAIN ? '.6~e' : ',.12~r')(tick);

// As many ticks along a horizontal scale as have room for their labels.
function ticksAcross(scale, values) {
  const [left, right] = scale.range();
  for (let count = 6; ; count--) {
    const ticks = ticksOf(scale, values, count);
    if (count === 1 || ticks.length * (widest(ticks.map(tickLabel), Infinity) + 12) <= right - left) return ticks;
  }
}

// Writes a text around x, or as near to that as the picture's edges allow.
function addCentred(svg, text, x, y, width) {
  const shown = shortened(text, width);
  const half = textWidth(shown) / 2;
  return addText(svg, shown, Math.max(half, Math.min(width - half, x)), y, 'middle');
}

const leftAxisRoom = ticks => 30 + widest(ticks.map(tickLabel), 120);

function addLeftAxis(svg, scale, ticks, name, left, right) {
  for (const tick of ticks) {
    addLine(svg, left, scale(tick), right, scale(tick)).attr('class', 'grid');
    addText(svg, tickLabel(tick), left - 7, scale(tick), 'end');
  }
  addText(svg, name, 7, d3.mean(scale.range()), 'middle', -90);
}

const NARROWEST_NAMED_SLOT = 11;
const MOST_THINNED_LABELS = 60;

// Plans labels under a row of equal slots: upright if they fit, else slanted, else only every so many, or none of a long row.
// A slanted label reaches to the left, where the row has only so much room before it.
function planLabels(labels, slot, roomBefore) {
  const longest = widest(labels, LONGEST_LABEL);
  if (longest + 5 <= slot) return { every: 1, angle: 0, height: 18, room: slot - 5 };
  // The reader can fill in numbers that are left out, but not names.
  if (labels.every(label => /^\d+( …)?$/.test(label))) return { every: Math.ceil((longest + 10) / slot), angle: 0, height: 18 };
  const slanted = slot >= 26 && labels.every((label, index) => 0.75 * widest([label], LONGEST_LABEL) <= roomBefore + (index + 0.5) * slot);
  if (slanted) return { every: 1, angle: -45, height: 14 + 0.75 * longest };
  const every = Math.ceil(NARROWEST_NAMED_SLOT / slot);
  if (every === 1 || labels.length <= MOST_THINNED_LABELS) return { every, angle: -90, height: 14 + longest };
  return { every: 0, height: 4 };
}

function addLabels(svg, labels, plan, xOf, top) {
  for (let index = 0; plan.every > 0 && index < labels.length; index += plan.every) {
    const anchor = plan.angle ? 'end' : 'middle';
    addText(svg, shortened(labels[index], plan.room ?? LONGEST_LABEL), xOf(index), top + (plan.angle ? 7 : 11), anchor, plan.angle);
  }
}

function addLegend(holder, entries) {
  const legend = holder.append('div').attr('class', 'legend');
  for (const { name, colour, dashed } of entries) {
    const entry = legend.append('span');
    entry.append('i').classed('dashed', dashed).style(dashed ? 'color' : 'background', colour);
    entry.append('span').text(name);
  }
  return legend;
}

function addRamp(legend, name, low, high) {
  const entry = legend.append('span');
  entry.append('span').text(`${name}: ${number(low)}`);
  if (low === high) return;
  entry.append('i').attr('class', 'ramp')
    .style('background', `linear-gradient(to right, ${d3.quantize(shade, 8).join()})`);
  entry.append('span').text(number(high));
}

const tip = d3.select('body').append('div').attr('class', 'tip').attr('hidden', true);

function addTip(selection, describe) {
  selection
    .on('pointermove.tip', (event, datum) => {
      tip.attr('hidden', null).text(describe(datum, event));
      const left = Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.node().offsetWidth - 20));
      tip.style('left', `${left}px`).style('top', `${event.clientY + 14}px`);
    })
    .on('pointerleave.tip', () => tip.attr('hidden', true));
}
