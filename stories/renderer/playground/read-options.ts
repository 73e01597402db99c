import * as f from 'bootstrap-form-kit';
import manual from '../../../docs/renderer.md?raw';

/** The manual's table, which a test holds against the code. */
export const SLOTS = [...manual.split('\n## Slots')[1]!.matchAll(/^\| `(\w+)`/gm)].map(
  ([, name]) => name as f.SlotName,
);

const MODES: f.Mode[] = ['vertical', 'side-by-side', 'inline'];

/** Throws unless the value suits that place. In an app, the compiler does this. */
type Check = (value: unknown, path: string) => void;

function must(be: string, holds: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!holds(value)) throw new Error(`${path} must be ${be}.`);
  };
}

const anObject = must('an object', (it) => !!it && typeof it === 'object' && !Array.isArray(it));
const aFlag = must('true or false', (it) => typeof it === 'boolean');
const classes = must('a string or an array of strings', (it) =>
  [it].flat().every((name) => typeof name === 'string'),
);
const checkedByRenderer: Check = () => {};

function keys(checks: Record<string, Check>): Check {
  const known = Object.keys(checks);
  return (value, path) => {
    anObject(value, path);
    for (const [key, inner] of Object.entries(value as object)) {
      if (!known.includes(key)) {
        const alike = known.filter((it) => it.startsWith(key.slice(0, 3)));
        const hint = (alike.length ? alike : known).join(', ');
        throw new Error(`${path} has no "${key}". Try ${hint}.`);
      }
      checks[key]!(inner, `${path}.${key}`);
    }
  };
}

const slot: Check = keys({
  elementName: must(
    'a tag or null',
    (it) => it === null || (typeof it === 'string' && /^[a-z][a-z\d-]*$/.test(it)),
  ),
  attributes: anObject,
  classSet: classes,
  classAdd: classes,
  classRemove: classes,
  container: (value, path) => value === null || slot(value, path),
});

const config = keys(Object.fromEntries(SLOTS.map((name) => [name, slot])));

const checkOptions = keys({
  version: checkedByRenderer,
  mode: checkedByRenderer,
  columns: checkedByRenderer,
  breakpoint: checkedByRenderer,
  groupHidden: aFlag,
  floatingLabels: aFlag,
  config,
  configOverride: keys(Object.fromEntries(MODES.map((mode) => [mode, config]))),
});

/** Renderer options from JSON. Throws an error that names the mistake. */
export function readOptions(text: string): f.RendererOptions {
  let options: f.RendererOptions;
  try {
    options = JSON.parse(text);
  } catch (cause) {
    throw new Error(`This is not JSON: ${(cause as Error).message}`, { cause });
  }
  checkOptions(options, 'options');
  // A slot is resolved when first drawn, which for some is only after a submit.
  const renderer = f.createRenderer(options);
  for (const name of SLOTS) renderer.resolve(name);
  return options;
}

/** The source of the call that makes this renderer. */
export function callOf(options: f.RendererOptions): string {
  const literal = JSON.stringify(options, null, 2).replace(/^(\s*)"([a-z]\w*)":/gim, '$1$2:');
  return `const renderer = f.createRenderer(${literal});`;
}
