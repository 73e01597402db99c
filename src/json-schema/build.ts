import { overridesIn } from '../layout/generated/generated.js';
import { own } from '../model/data.js';
import type { Data } from '../model/data.js';
import { definitionError } from '../model/errors.js';
import { choiceCodec } from './controls/choices.js';
import { codecFor, wantedKind } from './controls/choose.js';
import { hintsOf } from './hints.js';
import { isOfType, orElse, typeOf } from './json.js';
import type { Builder, Part, Showing, Site, Subject } from './part.js';
import { alternativesPart } from './parts/alternatives.js';
import { keepPosted } from './parts/as-posted.js';
import { fixedPart, leafPart } from './parts/leaf.js';
import { listPart } from './parts/list.js';
import { objectPart } from './parts/object.js';
import { tuplePart } from './parts/tuple.js';
import type { Checker } from './schema/checker.js';
import { enforce, LIMITS, TooLarge } from './schema/limits.js';
import { all, ANYTHING, facesOf } from './schema/schema.js';
import type { Schema } from './schema/schema.js';
import { shapeOf } from './schema/shape.js';
import type { Kind, Shape } from './schema/shape.js';
import { subjectOf } from './subject.js';
import type { FromJSONSchemaOptions } from './types.js';

/**
 * How far a schema is drawn that contains itself, or whose alternatives have too many fields. What
 * lies beyond is edited as JSON.
 */
interface Reach {
  /** How often it comes again inside itself. */
  turns: number;
  levels: number;
  fields: number;
}

/** The first that fits is taken. */
const REACHES: Reach[] = [
  ...[5, 2, 1].map((turns) => ({ turns, levels: 24, fields: 1000 })),
  ...[24, 4, 2, 1].map((levels) => ({ turns: 0, levels, fields: 2000 })),
];

function arrayPart(subject: Subject): Part | undefined {
  const { faces, builder } = subject;
  if (all(faces, 'prefixItems').some((it) => it.length)) return tuplePart(subject);
  const items = all(faces, 'items');
  const [kind, other] = all(faces, 'uniqueItems').length ? shapeOf(items, builder.spend).kinds : [];
  if (kind?.type !== 'choice' || other) return items.length ? listPart(subject) : undefined;
  const hints = { ...hintsOf(facesOf(items), own(subject.ui, 'items')), ...subject.hints };
  const wanted = wantedKind(subject)?.replace(/^select$/, 'multiSelect');
  return leafPart(subject, choiceCodec(kind.choices, { ...subject, hints }, wanted, true));
}

const CONTAINERS: Partial<Record<string, typeof objectPart>> = {
  object: objectPart,
  array: arrayPart,
};

/** The app has asked for one control, whatever the value has inside. */
function isOneControl(subject: Subject): boolean {
  const { widget, kind } = subject.override;
  return !!widget || kind === 'custom' || /^(hidden|textarea)$/.test(wantedKind(subject) ?? '');
}

/** A box that has to be ticked is the person's to tick. */
function hasOneValue({ kind: { type, choices }, need, override }: Subject): boolean {
  const only =
    type === 'choice' && choices.length === 1 && !override.kind ? choices[0]?.value : true;
  return only === null || (only !== true && (need === 'always' || need === 'present'));
}

function partOfKind(subject: Subject, goesInside: boolean): Part {
  const { type, choices } = subject.kind;
  if (hasOneValue(subject)) return fixedPart(choices[0]?.value);
  const container = goesInside && !isOneControl(subject) ? CONTAINERS[type]?.(subject) : undefined;
  return container ?? leafPart(subject, codecFor(subject));
}

/** Gives a part the default in place of a value that is absent, or is a `null` which its schema refuses. */
function settled(part: Part, subject: Subject): Part {
  const { label, accepts, preset } = subject;
  const startOf = (stored: unknown, fills: boolean): unknown =>
    orElse(stored === null && !accepts(null) ? undefined : stored, fills ? preset : undefined);
  // Among values that are given, `null` empties a part.
  const show = (stored: unknown, showing: Showing): Data =>
    showing.over && stored === null
      ? part.show(startOf(null, false), { fills: false })
      : part.show(startOf(stored, showing.fills), showing);
  return {
    ...part,
    preset,
    show,
    read(scope, stored, reader) {
      const outcome = part.read(scope, startOf(stored, reader.fills), reader);
      keepPosted(outcome, part, subject, reader);
      const over = { value: orElse(outcome.value, outcome.needed) };
      outcome.label = label;
      outcome.replace = (value) => [scope, show(value, { fills: true, over })];
      return outcome;
    },
  };
}

/** Where both an object and a list may hold anything, the JSON itself is the simplest to edit. */
function isFreeForm(kinds: readonly Kind[]): boolean {
  return ['object', 'array'].every((type) =>
    kinds.some(
      (it) =>
        it.type === type && !facesOf(it.schemas).some((face) => face.properties ?? face.items),
    ),
  );
}

function partOfShape(
  site: Site,
  { kinds, nullable }: Shape,
  schemas: readonly Schema[],
  isRecursive: boolean,
  goesInside: boolean,
): Part {
  const isMixed = kinds.length > 1;
  const kind = isMixed ? { schemas, settled: [], type: 'any', choices: [] } : (kinds[0] as Kind);
  const subject = subjectOf(site, kind, nullable, isRecursive);
  const { label, initial, override } = subject;
  if (isMixed && goesInside && !override.kind && !isOneControl(subject) && !isFreeForm(kinds)) {
    const parts = kinds.map((it) => {
      const inner = subjectOf(
        { ...site, inlineAt: undefined, isInLine: false, placeholder: undefined },
        it,
        nullable,
        isRecursive,
      );
      const fits =
        inner.accepts(initial) && (it.type === 'choice' || isOfType(typeOf(initial), it.type));
      return partOfKind(Object.assign(inner, { label, initial: fits ? initial : undefined }), true);
    });
    return settled(alternativesPart(subject, kinds, parts), subject);
  }
  const part = partOfKind(subject, goesInside);
  if (override.kind && override.kind !== part.control)
    throw definitionError(
      site.path,
      `a control of the kind "${override.kind}" cannot hold its value.`,
    );
  return settled(part, subject);
}

/** Runs a function that makes the parts of a form, with ever less of a boundless schema until they fit. */
export function building<Built>(
  checker: Checker,
  fields: FromJSONSchemaOptions['fields'] = {},
  build: (builder: Builder) => Built,
): Built {
  let needsReach = false;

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
          schemas.some((it) => it !== ANYTHING && outer.some(({ source }) => source === it.source)),
        ).length;
        const shape = shapeOf(schemas, builder.spend);
        shape.nullable &&= schemas.every((it) => checker.accepts(it, null));
        const goesInside =
          !(needsReach || turn) || (turn <= reach.turns && ancestors.length < reach.levels);
        count += site.copies * (goesInside ? shape.kinds.length : 1);
        needsReach ||= turn > 0 || count > LIMITS.fields;
        enforce('fields', count);
        enforce('levels of fields', ancestors.length);
        if (needsReach && count > reach.fields && reach !== REACHES.at(-1)) throw new TooLarge();
        return shape.kinds.length
          ? partOfShape(site, shape, schemas, turn > 0, goesInside)
          : undefined;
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
      if (!(error instanceof TooLarge && needsReach)) throw error;
    }
  }
  return attempt(REACHES.at(-1) as Reach);
}
