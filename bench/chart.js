import { kit } from './libraries.js';
import { formatKb, formatMs, formatNumber } from './markdown.js';
import { median } from './sampling.js';
import { MEASURES } from './suites/speed.js';

const MARGIN = 20;
const NAME_WIDTH = 250;
const PANEL_WIDTH = 165;
const BAR_WIDTH = 100;
const BAR_HEIGHT = 14;
const ROW_HEIGHT = 26;
const HEADER_HEIGHT = 92;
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

function bar({ values, format }, row, x, y) {
  const share = values[row] / fullScale(values);
  const width = Math.max(1, Math.round(BAR_WIDTH * Math.min(1, share)));
  const cut = `<path class="cut" d="M${x + BAR_WIDTH - 8} ${y - 1}l-6 ${BAR_HEIGHT + 2}"/>`;
  return [
    `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT}" rx="2"/>`,
    share > 1 ? cut : '',
    text(x + width + 6, y + BAR_HEIGHT - 2, format(values[row])),
  ].join('');
}

/** Draws one size of the speed suite beside the size suite, as SVG. */
export function drawChart({ size, rows }, bundles) {
  const panels = [
    ...Object.entries(MEASURES).map(([key, name]) => ({
      heading: `${name}, ms`,
      values: rows.map((row) => row[key]),
      format: formatMs,
    })),
    { heading: 'Gzipped size', values: bundles.map(({ gzipped }) => gzipped), format: formatKb },
  ];
  const width = panelLeft(panels.length) + MARGIN;
  const height = HEADER_HEIGHT + rows.length * ROW_HEIGHT + FOOTER_HEIGHT;
  const title = `A form of ${formatNumber(size)} required text fields`;

  const drawRow = ({ id, name }, row) => {
    const y = HEADER_HEIGHT + row * ROW_HEIGHT;
    const bars = panels.map((panel, index) => bar(panel, row, panelLeft(index), y));
    const label = text(MARGIN, y + BAR_HEIGHT - 2, name);
    return `<g${id === kit.id ? ' class="own"' : ''}>${label}${bars.join('')}</g>`;
  };

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}: script time and size by library</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    text(MARGIN, 32, title, 'title'),
    text(MARGIN, 51, 'Median script time, and size without React. Shorter is better.', 'note'),
    ...panels.map(({ heading }, i) => text(panelLeft(i), HEADER_HEIGHT - 12, heading, 'heading')),
    ...rows.map(drawRow),
    text(
      MARGIN,
      height - 16,
      'Each column has its own linear scale; a cut bar runs off it.',
      'note',
    ),
    '</svg>\n',
  ].join('\n');
}
