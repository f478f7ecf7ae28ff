const FIRST_ROWS = 10;
const ROWS_SHOWN_WHOLE = 30;
const LONG_TEXT = 40;
const FORMATS = { text: String, number, share: percent };
const collator = new Intl.Collator('en', { numeric: true });

// Sorts and filters all the rows, but builds only those on show, which keeps a long table quick.
// Returns the function that fits the table to screen or paper.
function table(figure, { columns, rows }) {
  let limit = rows.length <= ROWS_SHOWN_WHOLE ? rows.length : FIRST_ROWS;
  let wanted = '';
  let onPaper = false;
  const textOf = (cell, index) => FORMATS[columns[index].type](cell);
  const element = figure.append('div').attr('class', 'scroll').append('table');
  const heads = element.append('thead').append('tr').selectAll('th').data(columns).join('th')
    .attr('class', column => column.type).attr('scope', 'col').on('click', sort);
  heads.append('button').text(column => column.name);
  // Chromium repeats a heading on each page only if no button shows in it.
  heads.append('span').text(column => column.name);
  figure.classed('short', rows.length <= ROWS_SHOWN_WHOLE);
  const body = element.append('tbody');

  const tools = figure.append('div').attr('class', 'tools').style('display', limit < rows.length ? null : 'none');
  const count = tools.append('span');
  const more = tools.append('button').text('Show more').on('click', () => {
    limit *= 10;
    show();
  });
  tools.append('input').attr('type', 'search').attr('placeholder', 'Filter').attr('aria-label', 'Filter the rows')
    .on('input', event => {
      wanted = event.target.value.toLowerCase();
      show();
    });
  show();

  // Paper cannot scroll, so it gets every row, and a table that is too wide shrinks.
  return printing => {
    if (printing === onPaper) return;
    onPaper = printing;
    show();
    element.style('zoom', null);
    if (onPaper) element.style('zoom', Math.min(1, element.node().parentNode.clientWidth / element.node().offsetWidth));
  };

  function sort(event, column) {
    const index = columns.indexOf(column);
    const sign = event.currentTarget.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    const order = column.type === 'text' ? collator.compare : (a, b) => a - b;
    rows.sort((a, b) => (a[index] === null) - (b[index] === null) || sign * order(a[index], b[index]));
    heads.attr('aria-sort', each => (each !== column ? null : sign > 0 ? 'ascending' : 'descending'));
    show();
  }

  function show() {
    const matching = wanted ? rows.filter(row => row.map(textOf).join('\n').toLowerCase().includes(wanted)) : rows;
    const shown = onPaper ? matching : matching.slice(0, limit);
    body.selectAll('tr').data(shown).join('tr')
      .selectAll('td').data(row => row).join('td')
      .attr('class', (cell, index) => (String(cell).length > LONG_TEXT ? 'text long' : columns[index].type))
      .text(textOf);
    count.text(`${number(shown.length)} of ${number(matching.length)} rows${wanted ? ` with “${wanted}”` : ''}`);
    more.style('display', limit < matching.length ? null : 'none');
  }
}
