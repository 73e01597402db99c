import { anyValue, levelsOf, shownFor } from './shape';

/**
 * A server with one record. Every text and id is a word of its own, and `owners` knows the row that
 * each was written for, which is how a test tells rows apart without asking the library.
 */
export function apiFor(shape, dice, shouts) {
  const owners = new Map();

  function wordFor(owner) {
    const word = `w${owners.size}`;
    owners.set(word, owner);
    return word;
  }
  const wordsIn = (values) =>
    Object.values(values).flatMap((it) =>
      typeof it === 'string' && owners.has(it.toLowerCase()) ? it.toLowerCase() : [],
    );
  const ownerOf = (values) => owners.get(wordsIn(values)[0]);

  function create(fields, id?) {
    const owner = {};
    const word = () => wordFor(owner);
    const level = id ? { [id]: word() } : {};
    for (const it of fields) {
      if (it.kind === 'list')
        level[it.name] = Array.from({ length: dice.below(4) }, () => create(it.inside, it.id));
      else level[it.name] = it.inside ? create(it.inside) : anyValue(it, dice, word);
    }
    level.a ||= word();
    return level;
  }

  const api = {
    record: create(shape),
    owners,
    wordFor,
    wordsIn,
    ownerOf,
    read: () => structuredClone(api.record),
    /** Takes a merge patch, gives new rows their ids, and may tidy the text up. */
    save(changes) {
      api.record = patched(api.record, structuredClone(changes));
      for (const { values, list } of levelsOf(shape, api.record)) {
        if (list?.id) values[list.id] ||= wordFor(ownerOf(values));
        if (shouts) values.b = values.b?.toUpperCase();
      }
    },
    /** Somebody else edits the record. */
    change() {
      const { fields, values } = dice.pick(levelsOf(shape, api.record));
      const field = dice.pick(fields.filter(({ kind }) => !/nested|checkbox/.test(kind)));
      if (field.kind !== 'list') {
        const word = () => wordFor(ownerOf(values));
        values[field.name] = field.kind === 'text' ? word() : anyValue(field, dice, word);
        return `another sets ${field.name} to ${values[field.name]}`;
      }
      const rows = (values[field.name] ??= []);
      const act = dice.pick(['adds', 'removes', 'shuffles']);
      if (act === 'adds')
        rows.splice(dice.below(rows.length + 1), 0, create(field.inside, field.id));
      else if (act === 'removes') rows.splice(dice.below(rows.length), 1);
      else values[field.name] = dice.shuffle(rows);
      return `another ${act} rows`;
    },
    shown: () => shownFor(shape, api.record),
  };
  return api;
}

/** RFC 7386. */
export function patched(target, patch) {
  if (typeof patch !== 'object' || Array.isArray(patch)) return patch;
  const result = { ...target };
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) delete result[name];
    else result[name] = patched(result[name], value);
  }
  return result;
}
