const DEEPEST_ZOOM = 64;
const ZOOM_BUTTONS_SIZE = { width: 30, height: 84 };

// Calls show with a transform, now and at every change. Wheel and finger still scroll the page past a picture at rest.
function addZoom(holder, svg, width, height, show) {
  const frame = [[0, 0], [width, height]];
  const zoom = d3.zoom().extent(frame).translateExtent(frame).scaleExtent([1, DEEPEST_ZOOM])
    .filter(event => {
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      if (event.type === 'touchstart') return event.touches.length > 1 || svg.classed('zoomed');
      return !event.button;
    })
    .wheelDelta(event => Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.deltaMode ? 0.2 : 0.02))))
    .on('zoom', ({ transform }) => {
      svg.classed('zoomed', transform.k > 1);
      show(transform);
    });
  svg.classed('zoomable', true).call(zoom);

  const buttons = holder.append('div').attr('class', 'zoom');
  const addButton = (sign, name, action) => buttons.append('button').text(sign).attr('title', name).attr('aria-label', name).on('click', action);
  addButton('+', 'Zoom in', () => zoom.scaleBy(svg, 2));
  addButton('−', 'Zoom out', () => zoom.scaleBy(svg, 0.5));
  addButton('↺', 'Show all', () => zoom.transform(svg, d3.zoomIdentity));

  // The figure remembers its view, as shares of the frame, for when it is drawn again at another width or for print.
  const figure = d3.select(holder.node().closest('figure'));
  const [k, x, y] = figure.property('view') ?? [1, 0, 0];
  zoom.on('end', ({ transform }) => figure.property('view', [transform.k, transform.x / width, transform.y / height]));
  zoom.transform(svg, d3.zoomIdentity.translate(x * width, y * height).scale(k));
}
