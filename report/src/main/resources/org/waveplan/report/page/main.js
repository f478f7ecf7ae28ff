const PICTURES = { graph, heatMap, bars, curves };

// For each figure that has been shown, the function that fits it to its width and to screen or paper.
const fitters = new Map();
const isPrinting = () => document.body.classList.contains('printing');

// A picture is drawn anew for each width, so that its text keeps its size.
function picture(figure, data) {
  const holder = figure.append('div').attr('class', 'picture');
  let drawnWidth = 0;
  return () => {
    const width = holder.node().clientWidth;
    if (width === 0 || width === drawnWidth) return;
    drawnWidth = width;
    holder.selectChildren().remove();
    PICTURES[data.kind](holder, data, width);
  };
}

// A figure in a folded part waits until that is opened.
function fitFigures() {
  for (const source of document.querySelectorAll('figure > script:not(details:not([open]) *)')) {
    if (!fitters.has(source)) {
      const data = JSON.parse(source.textContent);
      fitters.set(source, (data.kind === 'table' ? table : picture)(d3.select(source.parentNode), data));
    }
    fitters.get(source)(isPrinting());
  }
}

// No script runs once the browser has laid out its pages, so the style gives the page the paper's width beforehand.
function setPrinting(printing) {
  document.body.classList.toggle('printing', printing);
  fitFigures();
}

// A browser would break a command's line inside an option, after its dashes.
for (const command of document.querySelectorAll('pre')) {
  const pieces = command.textContent.split(/( )/);
  command.replaceChildren(...pieces.map(piece => (piece === ' ' ? piece : d3.create('span').text(piece).node())));
}

fitFigures();
addEventListener('resize', fitFigures);
addEventListener('toggle', fitFigures, { capture: true });
addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));
