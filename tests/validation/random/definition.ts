import * as f from 'bootstrap-form-kit';
import * as z from 'zod';

const CITIES = { a: ['a', 'b'], b: ['b', 'c'], c: [] };
const LETTERS = ['a', 'b', 'c'];
const NUMBERS = ['', '0', '2', ' 7 ', '1,5', '1.5', '1.234', '1,234', '1 234,5', '−3', '٤', 'x'];

const text = {
  typed: ['', ' ', 'a', ' b ', 'abc', 'A', 'ž😀', 'a&b=[c]'],
  values: ['a', 'abc'],
  rules: [f.minLength(2), f.pattern(/[a-c]+/), f.filter((it: string) => it.toLowerCase())],
  peerRules: [f.equals, f.notEquals],
};
const ordered = { peerRules: [f.min, f.max] };
const one = { values: LETTERS, rules: [f.notEquals('c')], peerRules: [f.notEquals] };
const many = { values: [['a'], ['b', 'c']], rules: [f.maxLength(1)] };
const dates = { ...ordered, values: ['2024-02-01', '2023-12-31'], rules: [f.min('2024-01-01')] };

/** For each kind of control: what people type, what an app gives, and the rules that fit. */
const KINDS = {
  text,
  password: text,
  textarea: { ...text, typed: [...text.typed, 'a\nb', '\n'] },
  hidden: { values: ['a', ' b '] },
  email: { typed: ['', 'a', 'jo@example.com', ' jo@žluť.cz '], values: ['al@example.com'] },
  url: { typed: ['', 'example.com/a', 'javascript:a'], values: ['https://example.com/'] },
  integer: { ...ordered, typed: NUMBERS, values: [0, 2, 1234], rules: [f.between(0, 10)] },
  number: { ...ordered, typed: NUMBERS, values: [0, 1.234, 1234.5], rules: [f.max(1000)] },
  slider: { ...ordered, typed: ['0', '40', '100'], values: [40], rules: [f.max(50)] },
  date: { ...dates, typed: ['', '2024-02-29', '2020-01-01'] },
  formattedDate: { ...dates, typed: ['', '1.2.2024', '3/4/2024', '2020-01-01', '31.2.2024'] },
  checkbox: { values: [true, false] },
  select: one,
  radioList: one,
  multiSelect: many,
  checkboxList: many,
};

/** Conditions need something to turn on, so these kinds come up more often. */
const KIND_NAMES = [...Object.keys(KINDS), 'checkbox', 'checkbox', 'select', 'select', 'select'];

/**
 * A random definition, and its outline for the model: a list of controls and containers for each
 * level of the values. A node refers only to those made before it, so no condition is circular.
 */
export function randomDefinition({ below, chance, pick, shuffle }) {
  let count = 0;

  function condition(known, depth = 0) {
    if (depth < 2 && chance(30)) {
      const part = () => condition(known, depth + 1);
      return chance(40) ? f.not(part()) : pick([f.and, f.or])(part(), part());
    }
    const { name, kind } = pick(known);
    const { values = [], rules = [] } = KINDS[kind] ?? {};
    return f.is(name, pick([f.filled(), null, ...values.flat(), ...rules.slice(0, 1)]));
  }

  function rulesFor(kind, known) {
    const { rules = [], peerRules = [] } = KINDS[kind];
    const peers = known.filter((it) => it.kind === kind);
    const chosen = rules.filter(() => chance(25));
    if (peers.length && peerRules.length) chosen.push(pick(peerRules)(f.ref(pick(peers).name)));
    return known.length && chance(25)
      ? [f.onlyIf(condition(known), [f.filled(), ...chosen])]
      : chosen;
  }

  function control(known, sharedName?) {
    const kind = pick(KIND_NAMES);
    const id = `${kind}${count++}`;
    const slow = kind === 'text' && !sharedName && chance(50);
    const name = sharedName ?? (slow ? `slow${count}` : id);
    const conditional = (percent) =>
      known.length && chance(percent) ? condition(known) : undefined;
    const source = /select/i.test(kind) && known.findLast((it) => it.kind === 'select');
    const follows = source && chance(70);
    const defaultValue = !follows && chance(35) ? pick(KINDS[kind].values) : undefined;
    const readOnly = kind !== 'password' && chance(5);
    const options = {
      defaultValue,
      attributes: { 'data-id': id },
      ...(kind !== 'hidden' && {
        required: conditional(15) ?? chance(12),
        disabled: readOnly ? undefined : conditional(15),
        readOnly,
        omitted: chance(5),
        rules: rulesFor(kind, known),
      }),
      ...(/select|List/i.test(kind) && {
        items: follows ? f.dependsOn(source.name, (value) => CITIES[value]) : LETTERS,
      }),
      ...(kind === 'password' && {
        schema: z
          .string()
          .max(2)
          .transform((it) => it.length),
      }),
    };
    if (slow) options.rules.push(f.checkAsync(async (value) => value !== 'abc' || 'Taken.'));
    return {
      node: kind === 'hidden' ? f.hidden(name, options) : f[kind](name, id, options),
      outline: [{ ...KINDS[kind], kind, id, name, defaultValue, readOnly, shared: !!sharedName }],
      names: sharedName ? [] : [{ name, kind }],
    };
  }

  function when(known, depth) {
    const test = condition(known);
    const sharedName = chance(40) && `shared${count++}`;
    const branches = [1 + below(2), below(2)].map((size) => {
      const parts = partsOf(size, known, depth + 1);
      return join(sharedName ? [...parts, control(known, sharedName)] : parts);
    });
    return {
      node: f.when(test, branches[0].nodes, branches[1].nodes),
      outline: branches.flatMap((it) => it.outline),
      names: branches.flatMap((it) => it.names),
    };
  }

  function container(kind, known, depth) {
    const name = `${kind}${count++}`;
    const { nodes, outline, names } = join(partsOf(1 + below(3), known, depth + 1));
    const min = below(3);
    const prefix = kind === 'nested' ? `${name}.` : `${name}.${below(2)}.`;
    return {
      node:
        kind === 'nested'
          ? f.nested(name, nodes)
          : f.repeat(name, name, nodes, { min, max: min + 2, sortable: true }),
      outline: [{ kind, name, min, inside: outline }],
      names: [
        ...names.map((it) => ({ ...it, name: prefix + it.name })),
        ...(kind === 'repeat' ? [{ name, kind }] : []),
      ],
    };
  }

  function box(known, depth) {
    const { nodes, ...rest } = join(partsOf(2, known, depth + 1));
    return { ...rest, node: chance(50) ? f.group('Group', nodes) : f.row(nodes) };
  }

  function part(known, depth) {
    if (depth > 1 + below(2) || !known.length || chance(45 + 15 * depth)) return control(known);
    const kind = pick(['when', 'when', 'when', 'repeat', 'repeat', 'nested', 'box']);
    if (kind === 'when') return when(known, depth);
    return kind === 'box' ? box(known, depth) : container(kind, known, depth);
  }

  function partsOf(size, known, depth) {
    const parts = [];
    while (parts.length < size)
      parts.push(part([...known, ...parts.flatMap((it) => it.names)], depth));
    return parts;
  }

  /** Shuffled, so that a node may stand before those that it refers to. */
  function join(parts) {
    return {
      nodes: shuffle(parts.map((it) => it.node)),
      outline: parts.flatMap((it) => it.outline),
      names: parts.flatMap((it) => it.names),
    };
  }

  const { nodes, outline } = join(partsOf(3 + below(4), [], 0));
  const inSteps = [f.steps([f.step('One', nodes.slice(0, 2)), f.step('Two', nodes.slice(2))])];
  const buttons = [f.submit('send', 'Send'), f.submit('draft', 'Draft', { validate: false })];
  const definition = f.defineForm([...(chance(25) ? inSteps : nodes), ...buttons] as never, {
    nullable: chance(30),
  });
  return { definition, outline };
}
