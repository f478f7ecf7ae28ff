const WIDGETS = { graph, heatMap, bars, curves, table };

// Draws the figures directly in a part of the page from the data that each carries.
function draw(part) {
  for (const source of part.querySelectorAll(':scope > .panels > figure > script')) {
    const figure = d3.select(source.parentNode);
    const data = JSON.parse(source.textContent);
    WIDGETS[data.kind](figure, data, figure.classed('wide') ? 1098 : 520);
  }
}

draw(document.querySelector('main'));
for (const folded of document.querySelectorAll('details')) {
  folded.addEventListener('toggle', () => draw(folded), { once: true });
}
