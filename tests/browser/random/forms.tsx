import * as f from 'bootstrap-form-kit';
import { CONTROLS, idPart } from './controls';

// A random form as a tree of parts, and what the page shows of it, read from the DOM alone.

export const REFUSED = 'Not that.';

export const spelt = (value) =>
  JSON.stringify(value, (_, it) => (it instanceof File ? it.name : it));

const halves = (nodes) => [nodes.slice(0, 1), nodes.slice(1)];
const ROWS = { sortable: true, max: 3 };

/** Those that hold a level of the values say which kind. */
const LAYOUTS = {
  group: { make: (name, nodes) => f.group(name, nodes) },
  unseen: { make: (name, nodes) => f.group(name, nodes, { className: 'd-none' }) },
  row: { make: (_, nodes) => f.row(nodes.map((node) => f.cell(6, node))) },
  section: { make: (name, nodes) => f.section(name, nodes) },
  tabs: { make: (name, nodes) => f.tabs(halves(nodes).map((it, at) => f.tab(name + at, it))) },
  far: {
    make: (name, nodes) => f.group(name, [f.content(<p style={{ height: 900 }} />), ...nodes]),
  },
  when: { make: (_, nodes) => f.when(f.is('more', true), nodes) },
  nested: { make: (name, nodes) => f.nested(name, nodes), holds: 'object' },
  repeat: { make: (name, nodes) => f.repeat(name, name, nodes, ROWS), holds: 'rows' },
  table: { make: (name, nodes) => f.table(name, name, nodes, ROWS), holds: 'rows', flat: true },
};

export function randomParts(dice) {
  let count = 0;
  function part(depth) {
    const name = `n${count++}`;
    if (depth > 1 || dice.chance(30 + depth * 35)) {
      const kind = dice.pick(Object.keys(CONTROLS));
      return { name, kind, control: CONTROLS[kind], required: dice.chance(30) };
    }
    const kind = dice.pick([...Object.keys(LAYOUTS), 'unseen', 'unseen', 'tabs']);
    const layout = LAYOUTS[kind];
    return { name, kind, layout, inside: [0, 1].map(() => part(layout.flat ? 2 : depth + 1)) };
  }
  return [
    { name: 'first', kind: 'text', control: CONTROLS.text },
    { name: 'more', kind: 'checkbox', control: CONTROLS.checkbox },
    ...[0, 0, 0].map(part),
  ];
}

export function nodesOf(parts) {
  return parts.map(({ name, control, required, layout, inside }) => {
    if (layout) return layout.make(name, nodesOf(inside));
    const rules = [f.check((value) => spelt(value) !== spelt(control.values[0]) || REFUSED)];
    return control.make(name, { required, rules });
  });
}

export function randomRecord(parts, dice) {
  const entries = parts.map(({ name, control, layout, inside }) => {
    if (control)
      return { [name]: dice.chance(10) ? control.odd : dice.pick(control.values.slice(1)) };
    const level = () => randomRecord(inside, dice);
    if (layout.holds === 'rows') return { [name]: Array.from({ length: dice.below(3) }, level) };
    return layout.holds ? { [name]: level() } : level();
  });
  return Object.assign({}, ...entries);
}

const named = (form, path) => [...form.querySelectorAll(`[name="${path}"]`)];

/** The values that the page shows. Each control that it draws is added to `fields`. */
export function readPage(form, parts, fields, prefix = '') {
  const entries = parts.map((part) => {
    const { name, kind, control, layout, inside } = part;
    const path = prefix + name;
    if (control) {
      const elements = (control.find ?? named)(form, path);
      const value = control.shown(elements);
      fields.push({ ...part, path, elements, value });
      return value === undefined ? {} : { [name]: value };
    }
    if (kind === 'when' && !named(form, 'more')[0].checked) return {};
    if (!layout.holds) return readPage(form, inside, fields, prefix);
    if (layout.holds === 'object') return { [name]: readPage(form, inside, fields, `${path}.`) };
    const rows = [];
    const has = (start) => form.querySelector(`[name^="${start}"], [id*="${idPart(start)}"]`);
    while (has(`${path}.${rows.length}.`))
      rows.push(readPage(form, inside, fields, `${path}.${rows.length}.`));
    return { [name]: rows };
  });
  return Object.assign({}, ...entries);
}

/** The message that a field deserves for what it shows, if any. */
export function objectionTo({ control, required, value }) {
  if (value === undefined) return /number/i;
  if (spelt(value) === spelt(control.values[0])) return new RegExp(REFUSED, 'i');
  const isEmpty = control.canBeEmpty && spelt(value) === spelt(control.values.at(-1));
  return required && isEmpty ? /fill in|choose|tick|check/i : undefined;
}
