// What a person has entered, kept apart from the library: a cell for each item of the outline.

export function cellsFor(outline) {
  return outline.map((item) => {
    if (!item.inside) return { item, input: item.defaultValue ?? null, checked: false };
    const length = item.kind === 'nested' ? 1 : item.min;
    return { item, rows: Array.from({ length }, () => cellsFor(item.inside)) };
  });
}

export function dottedPath(name: string) {
  return name.replace('[]', '').replaceAll('[', '.').replaceAll(']', '');
}

/** Every cell at any depth, with its path and the elements that the page has for it. */
export function locate(cells, form: HTMLFormElement) {
  const onPage = new Map();
  for (const element of form.querySelectorAll<HTMLInputElement>('[data-id]')) {
    const key = `${element.dataset.id} ${dottedPath(element.name)}`;
    onPage.set(key, [...(onPage.get(key) ?? []), element]);
  }
  const walk = (level, prefix) =>
    level.flatMap((cell) => {
      const { id, name, kind } = cell.item;
      const path = prefix + name;
      const inside = (cell.rows ?? []).flatMap((row, index) =>
        walk(row, kind === 'nested' ? `${path}.` : `${path}.${index}.`),
      );
      return [{ cell, path, elements: onPage.get(`${id} ${path}`) ?? [] }, ...inside];
    });
  return walk(cells, '');
}

/** The input as a parsed body, hidden fields included. Of two that share a name, the one shown. */
export function bodyOf(cells, shown: Set<unknown>) {
  const entries = cells
    .filter((cell) => !cell.item.shared || shown.has(cell))
    .map(({ item, input, rows }) => {
      const levels = rows?.map((row) => bodyOf(row, shown));
      return [item.name, item.kind === 'nested' ? levels[0] : (levels ?? input)];
    });
  return Object.fromEntries(entries);
}

export function changeRows({ item, rows }, change: string, index: number) {
  if (change === 'add') return rows.push(cellsFor(item.inside));
  const [row] = rows.splice(index, 1);
  if (change !== 'remove') rows.splice(change === 'up' ? index - 1 : index + 1, 0, row);
}

/** A choice that its list no longer offers is forgotten. */
export function forgetStaleChoices(located) {
  for (const { cell, elements } of located) {
    if (!elements[0]?.options || cell.input === null) continue;
    const offered = [...elements[0].options].map((option) => option.value);
    const kept = [cell.input].flat().filter((value) => offered.includes(value));
    cell.input = elements[0].multiple ? kept : (kept[0] ?? null);
  }
}
