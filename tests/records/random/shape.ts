import * as f from 'bootstrap-form-kit';

// A shape is a random form as plain data. Each level has two texts, so that text which has strayed
// into another row stands beside text of that row.

const SCALARS = {
  text: {
    make: (name) => f.text(name, name),
    any: (dice, word) => (dice.chance(10) ? '' : word()),
    empty: '',
  },
  integer: {
    make: (name) => f.integer(name, name),
    any: (dice) => dice.pick([null, 0, 7, 1200]),
    empty: null,
  },
  select: {
    make: (name) => f.select(name, name, { items: ['S', 'M', 'L'], prompt: 'Any' }),
    any: (dice) => dice.pick([null, 'S', 'M', 'L']),
    empty: null,
  },
  checkbox: {
    make: (name) => f.checkbox(name, name),
    any: (dice) => dice.chance(50),
    empty: false,
  },
};

/** The name of the id of a row, by how the library can tell that it is one. */
const IDS = { key: 'code', id: 'id', unknown: 'token', none: undefined };

export function randomShape(dice, depth = 0) {
  const shape = [
    { name: 'a', kind: 'text' },
    { name: 'b', kind: 'text' },
  ];
  if (dice.chance(50)) shape.push({ name: 'c', kind: dice.pick(['integer', 'select']) });
  if (dice.chance(35))
    shape.push({ name: 'on', kind: 'checkbox' }, { name: 'd', kind: 'text', when: 'on' });
  const when = () =>
    shape.some(({ name }) => name === 'on') && dice.chance(25) ? 'on' : undefined;
  if (!depth && dice.chance(30))
    shape.push({ name: 'box', kind: 'nested', inside: randomShape(dice, 2), when: when() });
  if (dice.chance([95, 30, 0][depth])) {
    const identity = dice.pick(['key', 'id', 'id', 'unknown', 'none']);
    const inside = randomShape(dice, depth + 1);
    shape.push({ name: 'rows', kind: 'list', id: IDS[identity], inside, when: when() });
  }
  return shape;
}

export function nodesOf(shape) {
  return shape.map(({ name, kind, when, inside, id }) => {
    const options = { sortable: true, key: id === IDS.key ? id : undefined };
    const node =
      kind === 'list'
        ? f.repeat(name, name, [id && f.hidden(id), ...nodesOf(inside)], options)
        : kind === 'nested'
          ? f.nested(name, nodesOf(inside))
          : SCALARS[kind].make(name);
    return when ? f.when(f.is(when, true), [node]) : node;
  });
}

export const anyValue = ({ kind }, dice, word) => SCALARS[kind].any(dice, word);

/** What a form shows for a record. */
export function shownFor(shape, record, id?) {
  const values = id ? { [id]: record[id] ?? '' } : {};
  for (const { name, kind, when, inside, id } of shape) {
    if (when && !record[when]) continue;
    const value = record[name];
    if (kind === 'list') values[name] = (value ?? []).map((row) => shownFor(inside, row, id));
    else values[name] = inside ? shownFor(inside, value ?? {}) : (value ?? SCALARS[kind].empty);
  }
  return values;
}

/** Each level of some values that is shown: the top, a `nested`, or a row with its `list`. */
export function levelsOf(shape, values, path = '', list?) {
  const inner = shape.flatMap((it) => {
    const value = (!it.when || values[it.when]) && values[it.name];
    if (!it.inside || !value) return [];
    return it.kind === 'list'
      ? value.flatMap((row, at) => levelsOf(it.inside, row, `${path}${it.name}.${at}.`, it))
      : levelsOf(it.inside, value, `${path}${it.name}.`);
  });
  const fields = shape.filter(({ when }) => !when || values[when]);
  return [{ fields, values, path, list }, ...inner];
}
