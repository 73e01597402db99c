import { overridesIn } from '../layout/generated/generated.js';
import { own } from '../model/data.js';
import type { Data } from '../model/data.js';
import { definitionError } from '../model/errors.js';
import { choiceCodec } from './controls/choices.js';
import { codecFor, wantedKind } from './controls/choose.js';
import { hintsOf } from './hints.js';
import { asJson, isOfType, orElse, stringOf, typeOf } from './json.js';
import type { Builder, Part, Showing, Site, Subject } from './part.js';
import { alternativesPart } from './parts/alternatives.js';
import { fixedPart, leafPart } from './parts/leaf.js';
import { listPart } from './parts/list.js';
import { objectPart } from './parts/object.js';
import { tuplePart } from './parts/tuple.js';
import type { Checker } from './schema/checker.js';
import { enforce, TooLarge } from './schema/limits.js';
import { all, annotation, ANYTHING, facesOf, made } from './schema/schema.js';
import type { Schema } from './schema/schema.js';
import { shapeOf } from './schema/shape.js';
import type { Kind, Shape } from './schema/shape.js';
import { joined } from './texts.js';
import type { FromJSONSchemaOptions } from './types.js';

/** How far a schema that contains itself is drawn. What lies beyond is edited as JSON. */
interface Reach {
  /** How often it comes again inside itself. */
  turns: number;
  levels: number;
  fields: number;
}

/** The first that fits is taken. */
const REACHES: Reach[] = [
  ...[5, 2, 1].map((turns) => ({ turns, levels: 24, fields: 1000 })),
  ...[24, 4, 2, 1].map((levels) => ({ turns: 0, levels, fields: 5000 })),
];

function subjectOf(site: Site, kind: Kind, nullable: boolean, isRecursive: boolean): Subject {
  const { builder, path } = site;
  const faces = facesOf(kind.schemas);
  const hints = hintsOf(faces, site.ui);
  const override = builder.overrideAt(path) ?? {};
  if (own(override.items, '~dependsOn') ?? own(override.defaultValue, '~derivation'))
    throw definitionError(
      path,
      'in a form from a JSON Schema, use if and then to follow another field.',
    );
  const text = (keyword: string, among: readonly Schema[] = faces): string | undefined =>
    stringOf(hints[keyword]) ?? stringOf(annotation(among, keyword));
  const whole = made({ allOf: [...kind.schemas] });
  const isReadOnly = (hints['readonly'] ?? annotation(faces, 'readOnly')) === true;
  const title = text('title', site.ownLabel ? kind.schemas : faces);
  return {
    ...site,
    ...{ title, kind, faces, hints, override, nullable, isRecursive },
    label: orElse(override.label, title ?? site.label) as Subject['label'],
    description: joined([text('description'), stringOf(hints['help'])], ' '),
    lock: {
      readOnly: override.readOnly ?? (isReadOnly || site.lock.readOnly),
      disabled:
        override.disabled === undefined
          ? hints['disabled'] === true || site.lock.disabled
          : override.disabled === true,
    },
    accepts: (value) => (value === null && nullable) || builder.checker.accepts(whole, value),
  };
}

/** A default that its own schema refuses is passed over. */
function presetOf({ faces, override, accepts }: Subject): unknown {
  return [asJson(override.defaultValue), ...faces.map(({ source }) => source['default'])].find(
    accepts,
  );
}

function arrayPart(subject: Subject, preset: unknown): Part | undefined {
  const { faces, builder } = subject;
  if (all(faces, 'prefixItems').some((it) => it.length)) return tuplePart(subject, preset);
  const items = all(faces, 'items');
  const [kind, other] = all(faces, 'uniqueItems').length ? shapeOf(items, builder.spend).kinds : [];
  if (kind?.type !== 'choice' || other) return items.length ? listPart(subject, preset) : undefined;
  const hints = { ...hintsOf(facesOf(items), own(subject.ui, 'items')), ...subject.hints };
  const wanted = wantedKind(subject)?.replace(/^select$/, 'multiSelect');
  return leafPart(subject, choiceCodec(kind.choices, { ...subject, hints }, wanted, true), preset);
}

const CONTAINERS: Partial<Record<string, typeof objectPart>> = {
  object: objectPart,
  array: arrayPart,
};

function partOfKind(subject: Subject, preset: unknown, goesInside: boolean): Part {
  const { kind, need, override } = subject;
  const [only, other] = kind.choices;
  const isOneControl =
    !goesInside || override.widget || /^(hidden|textarea|custom)$/.test(wantedKind(subject) ?? '');
  const container = !isOneControl && CONTAINERS[kind.type]?.(subject, preset);
  if (container) return container;
  const isRequired = need === 'always' || need === 'present';
  // A box that has to be ticked is the person's to tick.
  if (
    kind.type === 'choice' &&
    only &&
    !other &&
    only.value !== true &&
    (isRequired || only.value === null) &&
    !override.kind
  )
    return fixedPart(only.value, preset);
  return leafPart(subject, codecFor(subject), preset);
}

/** Gives a part the default in place of a value that is absent, or is a `null` which its schema refuses. */
function settled(part: Part, { label, accepts }: Subject): Part {
  const startOf = (stored: unknown, fills: boolean): unknown =>
    orElse(stored === null && !accepts(null) ? undefined : stored, fills ? part.preset : undefined);
  // Among values that are given, `null` empties a part.
  const show = (stored: unknown, showing: Showing): Data =>
    showing.over && stored === null
      ? part.show(startOf(null, false), { fills: false })
      : part.show(startOf(stored, showing.fills), showing);
  return {
    ...part,
    show,
    read(scope, stored, reader) {
      const outcome = part.read(scope, startOf(stored, reader.fills), reader);
      const over = { value: orElse(outcome.value, outcome.needed) };
      return { ...outcome, label, replace: (value) => [scope, show(value, { fills: true, over })] };
    },
  };
}

function partOfShape(
  site: Site,
  { kinds, nullable }: Shape,
  schemas: readonly Schema[],
  turn: number,
  goesInside: boolean,
): Part {
  const [first, second] = kinds as [Kind, Kind?];
  // Where both an object and a list may hold anything, the JSON itself is the simplest to edit.
  const isBare = (type: string): boolean =>
    kinds.some(
      (it) =>
        it.type === type && !facesOf(it.schemas).some((face) => face.properties ?? face.items),
    );
  const isOne = !second || (isBare('object') && isBare('array'));
  const kind = second ? { schemas, settled: [], type: 'any', choices: [] } : first;
  const known = subjectOf(site, kind, nullable, turn > 0);
  const preset = presetOf(known);
  const subject = { ...known, initial: orElse(site.initial, preset) };
  if (
    isOne ||
    !goesInside ||
    known.override.widget ||
    known.override.kind ||
    wantedKind(known) === 'hidden'
  ) {
    const part = partOfKind(subject, preset, goesInside);
    const wanted = known.override.kind;
    if (wanted && wanted !== part.control)
      throw definitionError(site.path, `a control of the kind "${wanted}" cannot hold its value.`);
    return settled(part, subject);
  }

  const parts = kinds.map((it) => {
    const inner = {
      ...subjectOf(site, it, nullable, turn > 0),
      label: subject.label,
      inlineAt: undefined,
      isInLine: false,
      placeholder: undefined,
    };
    const isInitial =
      inner.accepts(subject.initial) &&
      (it.type === 'choice' || isOfType(typeOf(subject.initial), it.type));
    return partOfKind({ ...inner, initial: isInitial ? subject.initial : undefined }, preset, true);
  });
  return settled(alternativesPart(subject, kinds, parts, preset), subject);
}

/** Runs a function that makes the parts of a form, with ever less of a recursive schema until they fit. */
export function building<Built>(
  checker: Checker,
  fields: FromJSONSchemaOptions['fields'] = {},
  build: (builder: Builder) => Built,
): Built {
  let isRecursive = false;

  function attempt(reach: Reach): Built {
    const overrides = overridesIn(fields);
    let [steps, count] = [0, 0];
    const builder: Builder = {
      checker,
      overrideAt: overrides.at,
      spend: (more) => enforce('steps', (steps += more)),
      partOf(schemas, site) {
        const { ancestors } = site;
        const turn = ancestors.filter((outer) =>
          schemas.some((it) => it !== ANYTHING && outer.includes(it)),
        ).length;
        isRecursive ||= turn > 0;
        const shape = shapeOf(schemas, builder.spend);
        shape.nullable &&= schemas.every((it) => checker.accepts(it, null));
        enforce('fields', (count += site.copies * shape.kinds.length));
        enforce('levels of fields', ancestors.length);
        if (isRecursive && count > reach.fields && reach !== REACHES.at(-1)) throw new TooLarge();
        const goesInside = !isRecursive || (turn <= reach.turns && ancestors.length < reach.levels);
        return shape.kinds.length ? partOfShape(site, shape, schemas, turn, goesInside) : undefined;
      },
    };
    checker.restart();
    const built = build(builder);
    overrides.checkAllUsed();
    return built;
  }

  for (const reach of REACHES.slice(0, -1)) {
    try {
      return attempt(reach);
    } catch (error) {
      if (!(error instanceof TooLarge && isRecursive)) throw error;
    }
  }
  return attempt(REACHES.at(-1) as Reach);
}
