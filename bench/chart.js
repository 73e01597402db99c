import { kit, kitAsEditPage } from './libraries.js';
import { formatMs, formatNumber } from './markdown.js';
import { median } from './sampling.js';
import { MEASURES as ORDER_MEASURES } from './suites/order-page.js';
import { MEASURES as TEXT_MEASURES } from './suites/text-form.js';

const MARGIN = 20;
const NAME_WIDTH = 270;
const PANEL_WIDTH = 155;
const BAR_WIDTH = 105;
const BAR_HEIGHT = 14;
const ROW_HEIGHT = 22;
const HEADER_HEIGHT = 56;
const HEADING_HEIGHT = 44;
const COLUMNS = 4;
const FOOTER_HEIGHT = 36;

/** A bar this many times the median one is cut, or the rest of its panel would be slivers. */
const OUTLIER_FACTOR = 3;

// The chart brings its own background, because a page's theme need not be the system's.
const STYLE = `
  svg { --paper: #fff; --edge: #d1d9e0; --ink: #1f2328; --muted: #59636e; --bar: #9aa4af; --own: #6f42c1 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --muted: #9198a1; --bar: #656c76; --own: #b794f6 }
  }
  text { font: 13px system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; fill: var(--ink) }
  rect { fill: var(--bar) }
  .paper { fill: var(--paper); stroke: var(--edge) }
  .cut { stroke: var(--paper); stroke-width: 3 }
  .title { font-size: 16px; font-weight: 600 }
  .heading { font-weight: 600 }
  .note { font-size: 12px; fill: var(--muted) }
  .own text, .own rect { fill: var(--own); font-weight: 600 }`;

const text = (x, y, content, className) =>
  `<text x="${x}" y="${y}"${className ? ` class="${className}"` : ''}>${content}</text>`;

const panelLeft = (index) => MARGIN + NAME_WIDTH + index * PANEL_WIDTH;

function fullScale(values) {
  const limit = OUTLIER_FACTOR * median(values);
  const largestUncut = Math.max(...values.filter((value) => value <= limit));
  // Cut bars stay longer than any other.
  return values.some((value) => value > limit) ? largestUncut * 1.25 : largestUncut;
}

function bar(values, row, x, y) {
  const share = values[row] / fullScale(values);
  const width = Math.max(1, Math.round(BAR_WIDTH * Math.min(1, share)));
  const cut = `<path class="cut" d="M${x + BAR_WIDTH - 8} ${y - 1}l-6 ${BAR_HEIGHT + 2}"/>`;
  return [
    `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT}" rx="2"/>`,
    share > 1 ? cut : '',
    text(x + width + 6, y + BAR_HEIGHT - 2, formatMs(values[row])),
  ].join('');
}

const blockHeight = ({ rows }) => HEADING_HEIGHT + rows.length * ROW_HEIGHT;

function drawBlock({ title, measures, rows }, top) {
  const columns = Object.keys(measures).map((key) => rows.map((row) => row[key]));
  const headingY = top + HEADING_HEIGHT - 12;

  const drawRow = ({ id, name }, row) => {
    const y = top + HEADING_HEIGHT + row * ROW_HEIGHT;
    const bars = columns.map((values, index) => bar(values, row, panelLeft(index), y));
    const label = text(MARGIN, y + BAR_HEIGHT - 2, name);
    const isOwn = id === kit.id || id === kitAsEditPage.id;
    return `<g${isOwn ? ' class="own"' : ''}>${label}${bars.join('')}</g>`;
  };

  return [
    text(MARGIN, headingY, title, 'heading'),
    ...Object.values(measures).map((name, at) => text(panelLeft(at), headingY, name, 'heading')),
    ...rows.map(drawRow),
  ];
}

/** Draws some sizes of the text form, and the order page, as SVG. */
export function drawChart(textForms, orderRows) {
  const { mount, hydrate, save, keyPress } = ORDER_MEASURES;
  const blocks = [
    ...textForms.map(({ size, rows }) => ({
      title: `${formatNumber(size)} text fields`,
      measures: TEXT_MEASURES,
      rows,
    })),
    {
      title: 'An order: 40 controls, 20 rows',
      measures: { mount, hydrate, save, keyPress },
      rows: orderRows,
    },
  ];
  const topOf = (index) =>
    blocks.slice(0, index).reduce((sum, block) => sum + blockHeight(block), HEADER_HEIGHT);
  const width = panelLeft(COLUMNS) + MARGIN;
  const height = topOf(blocks.length) + FOOTER_HEIGHT;
  const title = 'The first use of a form, on a new page';
  const unitNote = 'Median milliseconds of script, or on the wall until drawn. Shorter is better.';
  const scaleNote = 'Each group of bars has its own linear scale; a cut bar runs off it.';

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}: script time by library</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    text(MARGIN, 32, title, 'title'),
    text(MARGIN, 51, unitNote, 'note'),
    ...blocks.flatMap((block, index) => drawBlock(block, topOf(index))),
    text(MARGIN, height - 16, scaleNote, 'note'),
    '</svg>\n',
  ].join('\n');
}
