const FEW_BARS = 20;
const MOST_LYING_BARS = 60;
const PARTS = ['#1f5fa8', '#7fcdbb'];

// A few bars lie on their side, where names have room; many stand, unless that would cost some dozens their names.
function bars(holder, data, width) {
  const totals = data.items.map(item => d3.sum(item.values));
  const rules = data.rules.filter(rule => rule.value > 0);
  const scale = d3.scaleLinear([0, d3.max([...totals, ...rules.map(rule => rule.value)]) || 1], [0, 1]).nice(6);
  const count = data.items.length;
  const lying = count <= FEW_BARS || (count <= MOST_LYING_BARS && count * NARROWEST_NAMED_SLOT > width - 90);
  const frame = (lying ? lyingFrame : standingFrame)(holder, data, scale, totals, width);

  data.items.forEach((item, index) => {
    const bar = frame.svg.append('g');
    let start = 0;
    item.values.forEach((value, part) => {
      const [[x1, y1], [x2, y2]] = [frame.point(index + frame.inset, start), frame.point(index + 1 - frame.inset, start + value)];
      bar.append('path').attr('d', `M${x1},${y1}H${x2}V${y2}H${x1}Z`).attr('fill', PARTS[part]);
      start += value;
    });
    addTip(bar, () => [item.label, ...item.values.map((value, part) => `${data.parts[part]}: ${number(value)}`)].join('\n'));
  });
  rules.forEach((rule, index) => {
    addLine(frame.svg, ...frame.point(0, rule.value), ...frame.point(data.items.length, rule.value))
      .attr('stroke', colourOf(index + 1)).attr('stroke-width', 2).attr('stroke-dasharray', '6 4');
  });
  addLegend(holder, [
    ...(data.parts.length > 1 ? data.parts.map((name, part) => ({ name, colour: PARTS[part] })) : []),
    ...rules.map((rule, index) => ({ name: `${rule.name}: ${number(rule.value)}`, colour: colourOf(index + 1), dashed: true })),
  ]);
}

function lyingFrame(holder, { items, valueName }, scale, totals, width) {
  const slot = Math.max(14, Math.min(38, 340 / items.length));
  const left = 10 + widest(items.map(item => item.label), width * 0.4);
  const bottom = slot * items.length;
  const svg = addSvg(holder, width, bottom + 38);
  scale.range([left, width - 12 - widest(totals.map(number), 90)]);
  for (const tick of ticksAcross(scale, totals)) {
    addLine(svg, scale(tick), 0, scale(tick), bottom).attr('class', 'grid');
    addCentred(svg, tickLabel(tick), scale(tick), bottom + 11, width);
  }
  addCentred(svg, valueName, d3.mean(scale.range()), bottom + 29, width);
  items.forEach((item, index) => {
    addText(svg, shortened(item.label, width * 0.4), left - 7, (index + 0.5) * slot, 'end');
    addText(svg, number(totals[index]), width - 1, (index + 0.5) * slot, 'end').attr('class', 'label');
  });
  return { svg, inset: 0.17, point: (position, value) => [scale(value), position * slot] };
}

function standingFrame(holder, { items, itemName, valueName }, scale, totals, width) {
  const height = 380;
  const ticks = ticksOf(scale, totals, 6);
  const left = leftAxisRoom(ticks);
  const slot = (width - left - 6) / items.length;
  const labels = items.map(item => item.label);
  const plan = planLabels(labels, slot, left);
  const bottom = height - plan.height - 20;
  const svg = addSvg(holder, width, height);
  addLeftAxis(svg, scale.range([bottom, 8]), ticks, valueName, left, width - 6);
  addLabels(svg, labels, plan, index => left + (index + 0.5) * slot, bottom);
  addCentred(svg, itemName, (left + width) / 2, height - 9, width);
  return { svg, inset: slot < 4 ? -0.3 / slot : 0.12, point: (position, value) => [left + position * slot, scale(value)] };
}
