const MOST_DOTTED_POINTS = 30;
const RIGHT_MARGIN = 16;
const DASHED = ['guide', 'bound'];
const STEPPED = ['steps', 'bound'];

// A series keeps its colour from chart to chart, unless two in one chart would then share it.
const colourByName = d3.scaleOrdinal(COLOURS);

// A point is [x, y, low, high].
function curves(holder, { series, xName, yName }, width) {
  const height = width > 600 || width < 400 ? 320 : 380;
  const points = series.flatMap(each => each.points);
  const values = points.flatMap(point => point.slice(1));
  const y = valueScale(values);
  const yTicks = ticksOf(y, values, 6);
  const svg = addSvg(holder, width, height);
  const [left, right] = [leftAxisRoom(yTicks), width - RIGHT_MARGIN];
  const xs = [...new Set(points.map(point => point[0]))];
  if (series.some(each => STEPPED.includes(each.style))) xs.push(0);
  const { x, bottom } = (typeof xs[0] === 'string' ? categoryAxis : numberAxis)(svg, xs, left, right, height - 20);
  addLeftAxis(svg, y.range([bottom, 8]), yTicks, yName, left, right);
  addCentred(svg, xName, (left + right) / 2, height - 9, width);

  const distinct = new Set(series.map(each => colourByName(each.name))).size === series.length;
  const onlyGuide = series.filter(each => DASHED.includes(each.style)).length === 1;
  const entries = d3.sort(series, each => DASHED.includes(each.style)).map(({ name, style, points }, index) => {
    const dashed = DASHED.includes(style);
    const colour = dashed && onlyGuide ? GUIDE : distinct ? colourByName(name) : colourOf(index);
    // Dots of one category stand side by side, so that equal values do not hide each other.
    const shift = style === 'dots' && x.step ? (index - (series.length - 1) / 2) * Math.min(10, (0.7 * x.step()) / series.length) : 0;
    const group = svg.append('g').attr('transform', `translate(${shift})`).attr('stroke', colour).attr('fill', colour);
    drawSeries(group, d3.sort(points, point => x(point[0])), style, x, y);
    addTip(group.selectAll('circle'), ([at, value]) =>
      `${name}\n${xName}: ${typeof at === 'string' ? at : number(at)}\n${yName}: ${number(value)}`);
    return { name, colour, dashed: dashed && points.length > 1 };
  });
  addLegend(holder, entries);
}

function drawSeries(group, points, style, x, y) {
  if (style !== 'dots') {
    const line = d3.line(point => x(point[0]), point => y(point[1])).curve(STEPPED.includes(style) ? d3.curveStepAfter : d3.curveLinear);
    group.append('path').attr('d', line(points)).attr('fill', 'none').attr('stroke-width', 2)
      .attr('stroke-dasharray', DASHED.includes(style) ? '6 4' : null);
  }
  for (const [at, , low, high] of points.filter(point => point[2] < point[3])) {
    addLine(group, x(at), y(low), x(at), y(high)).attr('stroke-width', 4).attr('opacity', 0.3);
  }
  const alone = new Set(points.map(point => point[0])).size === 1;
  const dotted = alone || style === 'dots' || (style === 'line' && points.length <= MOST_DOTTED_POINTS);
  group.selectAll('circle').data(points).join('circle')
    .attr('cx', point => x(point[0])).attr('cy', point => y(point[1]))
    .attr('r', x.step?.() < 20 ? 2 : 3.2).attr('opacity', dotted ? 1 : 0);
}

// Logarithmic where the values span several orders of magnitude, as blocking probabilities do.
function valueScale(values) {
  const [low, high] = d3.extent(values);
  if (low > 0 && high > 200 * low) return d3.scaleLog([low, high], [0, 1]).nice();
  const room = high - low > 1e-6 * Math.abs(high) ? 0.04 * (high - low) : Math.abs(high) * 0.1 || 1;
  return d3.scaleLinear([low > 0 ? Math.max(0, low - room) : low - room, high + room], [0, 1]).nice(low > 0 ? 6 : 50);
}

function numberAxis(svg, xs, left, right, floor) {
  const x = d3.scaleLinear(d3.extent(xs), [left + 10, right - 10]);
  const bottom = floor - 18;
  for (const tick of ticksAcross(x, xs)) {
    addLine(svg, x(tick), bottom, x(tick), bottom + 4).attr('stroke', GUIDE);
    addCentred(svg, tickLabel(tick), x(tick), bottom + 12, right + RIGHT_MARGIN);
  }
  return { x, bottom };
}

function categoryAxis(svg, xs, left, right, floor) {
  const x = d3.scalePoint(xs, [left, right]).padding(0.5);
  const plan = planLabels(xs, x.step(), left);
  const bottom = floor - plan.height;
  addLabels(svg, xs, plan, index => x(xs[index]), bottom);
  return { x, bottom };
}
