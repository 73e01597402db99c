import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

const FENCED_CODE = /^ *(`{3,}|~{3,})[^]*?^ *\1 *$/gm;
/** A heading, picture, table, list, quotation or HTML. */
const NOT_PROSE = /^(#|!\[|\[!\[|\||[-*] |\d+\. |>|<)/;
/** A full stop inside `code` ends nothing. */
const SENTENCE = /^(?:`[^`]*`|[^`])*?(?:(?<!\b(?:e\.g|i\.e))[.!?](?= |$)|$)/;

function firstSentence(blocks) {
  const paragraph = blocks.find((block) => block && !NOT_PROSE.test(block)) ?? '';
  const text = paragraph.replace(/\s+/g, ' ').replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');
  return (SENTENCE.exec(text)?.[0] ?? text).replace(/:$/, '.');
}

function entryFor(folder, path) {
  const markdown = readFileSync(join(folder, path), 'utf8').replace(FENCED_CODE, '');
  const title = /^# (.+)/m.exec(markdown)?.[1];
  if (!title) throw new Error(`${path} needs a title ("# …") to be listed in llms.txt.`);
  const summary = firstSentence(markdown.split(/\n\s*\n/).map((block) => block.trim()));
  return `- [${title}](${path})${summary && `: ${summary}`}`;
}

/** The index of a package's manual, in the format of llmstxt.org. Its links are relative. */
export function llmsTxt(folder, { name, description }) {
  const pages = readdirSync(join(folder, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => posix.join('docs', ...file.split(sep)))
    .sort();
  const isGuide = (path) => path.startsWith('docs/guides/');
  const sections = Object.entries({
    Guides: pages.filter(isGuide),
    Reference: pages.filter((path) => !isGuide(path)),
    Optional: ['CHANGELOG.md'],
  })
    .filter(([, paths]) => paths.length > 0)
    .flatMap(([title, paths]) => [
      `## ${title}`,
      paths.map((path) => entryFor(folder, path)).join('\n'),
    ]);
  const start = 'Start with the [README](README.md). All paths are relative to this file.';
  return `${[`# ${name}`, `> ${description}`, start, ...sections].join('\n\n')}\n`;
}
