// Reads the tables of a web page as one sheet. SheetJS's own reader loses cells that have no closing tag, the rows
// after a nested table, and most named entities.
const { Parser } = require('htmlparser2');

const WIDEST_SPAN = 1000;

const spanOf = (attribute) => Math.min(WIDEST_SPAN, Math.max(1, Number.parseInt(attribute) || 1));

/** The rows, in the shape that SheetJS gives a sheet's. Every cell is text. */
module.exports.rowsOfPage = function rowsOfPage(page) {
  const rows = [];
  /** By column, the last row that a cell from above reaches down to. */
  const coveredThrough = [];
  let column = 0;
  let cell;
  let inCode = false;

  function beginCell({ colspan, rowspan }) {
    if (rows.length === 0) rows.push([]);
    while (coveredThrough[column] >= rows.length) column++;
    cell = { t: 's', v: '' };
    rows.at(-1)[column] = cell;
    for (const end = column + spanOf(colspan); column < end; column++)
      coveredThrough[column] = rows.length + spanOf(rowspan) - 1;
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      inCode = name === 'script' || name === 'style';
      if (name === 'td' || name === 'th') beginCell(attributes);
      else if (name === 'br' && cell) cell.v += ' ';
      else if (name === 'tr') {
        rows.push([]);
        column = 0;
      }
    },
    ontext(text) {
      if (cell && !inCode) cell.v += text;
    },
    onclosetag(name) {
      inCode = false;
      if (name === 'td' || name === 'th') cell = undefined;
    },
  });
  parser.end(page);
  return rows;
};
