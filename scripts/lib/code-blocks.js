/**
 * The fenced TypeScript blocks of a Markdown page. `line` is the page's line number of the
 * block's first line of code, and `title` the file name in ```ts title="form.ts".
 */
export function typeScriptBlocks(markdown) {
  const text = markdown.replaceAll('\r\n', '\n');
  const fences = text.matchAll(/^( *)(`{3,}|~{3,}) *(\w*)(.*)\n([^]*?)^ *\2 *$/gm);
  return [...fences]
    .filter(([, , , language]) => /^(tsx?|typescript)$/.test(language))
    .map(({ 1: indent, 3: language, 4: info, 5: code, index }) => ({
      extension: language === 'tsx' ? 'tsx' : 'ts',
      title: /title="([^"]+)"/.exec(info)?.[1],
      line: text.slice(0, index).split('\n').length + 1,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }));
}
