// The cells are one image with a pixel each, since a large matrix would need too many elements.
function heatMap(holder, { rows, columns, cells, valueName, categories }, width) {
  const [rowCount, columnCount] = [rows.labels.length, columns.labels.length];
  const square = String(rows.labels) === String(columns.labels);
  const left = 28 + widest(rows.labels, nameRoom(width));
  const cellWidth = Math.min(square ? Math.max(340, Math.min(660, 13 * rowCount)) : Infinity, width - left - 8) / columnCount;
  const plan = planLabels(columns.labels, cellWidth, left);
  const cellHeight = square ? cellWidth : Math.min(22, 340 / rowCount);
  const [across, down] = [cellWidth * columnCount, cellHeight * rowCount];
  const svg = addSvg(holder, width, down + plan.height + 24).append('g')
    .attr('transform', `translate(${left + (width - left - 8 - across) / 2},4)`);

  const [low, high] = d3.extent(cells.filter(value => value > 0));
  // The last category is the one that shows in a block, and gets the first colour.
  const colours = categories.length ? categories.map((_, index) => colourOf(categories.length - 1 - index)) : d3.quantize(shade, 101);
  const colourIndex = value => (categories.length ? value - 1 : Math.round(100 * (high > low ? (value - low) / (high - low) : 0.6)));
  const image = svg.append('image').attr('width', across).attr('height', down).attr('preserveAspectRatio', 'none')
    .attr('href', pixels(cells, columnCount, colours, colourIndex));
  addTip(image, (_, event) => {
    const [x, y] = d3.pointer(event);
    const row = Math.max(0, Math.min(rowCount - 1, Math.floor(y / cellHeight)));
    const column = Math.max(0, Math.min(columnCount - 1, Math.floor(x / cellWidth)));
    const value = cells[row * columnCount + column];
    const place = square ? `${rows.labels[row]} → ` : `${rows.name} ${rows.labels[row]} on `;
    return `${place}${columns.labels[column]}\n${value ? `${valueName}: ${categories[value - 1] ?? number(value)}` : 'none'}`;
  });

  if (Math.min(cellWidth, cellHeight) >= 6) {
    const lines = svg.append('g').attr('stroke', '#fff').attr('pointer-events', 'none');
    d3.range(1, rowCount).forEach(row => addLine(lines, 0, row * cellHeight, across, row * cellHeight));
    d3.range(1, columnCount).forEach(column => addLine(lines, column * cellWidth, 0, column * cellWidth, down));
  }
  for (let row = 0; row < rowCount; row += (cellHeight >= NARROWEST_NAMED_SLOT ? 1 : Math.ceil(20 / cellHeight))) {
    addText(svg, shortened(rows.labels[row], nameRoom(width)), -6, (row + 0.5) * cellHeight, 'end');
  }
  addLabels(svg, columns.labels, plan, column => (column + 0.5) * cellWidth, down);
  addText(svg, rows.name, 7 - left, Math.max(28, down / 2), 'middle', -90);
  addText(svg, columns.name, across / 2, down + plan.height + 11, 'middle');
  const shown = categories.map((name, index) => ({ name, colour: colours[index] })).filter((_, index) => cells.includes(index + 1));
  const legend = addLegend(holder, shown);
  if (high && !categories.length) addRamp(legend, valueName, low, high);
}

function pixels(cells, columnCount, colours, colourIndex) {
  const canvas = Object.assign(document.createElement('canvas'), { width: columnCount, height: cells.length / columnCount });
  const image = new ImageData(canvas.width, canvas.height);
  const empty = d3.rgb('#eef1f5');
  const shades = colours.map(colour => d3.rgb(colour));
  cells.forEach((value, cell) => {
    const { r, g, b } = value > 0 ? (shades[colourIndex(value)] ?? empty) : empty;
    image.data.set([r, g, b, 255], 4 * cell);
  });
  canvas.getContext('2d', { willReadFrequently: true }).putImageData(image, 0, 0);
  return canvas.toDataURL();
}
