import { isRecord } from '../../engine/adapted-changes.js';
import * as phrases from '../../i18n/phrases.js';
import { own } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { listOf, orElse } from '../json.js';
import type { Outcome, Part, Subject } from '../part.js';
import { all, made, NOTHING } from '../schema/schema.js';
import type { Schema } from '../schema/schema.js';
import { joined, phrased } from '../texts.js';
import { objectPart } from './object.js';

/** The key of the items that follow those with a schema of their own. */
const MORE = 'more';

/** It shares its source with the first, by which recursion is noticed. */
function allOf(schemas: Schema[]): Schema {
  return made({ allOf: schemas }, schemas[0]?.source);
}

/** An array whose first items each have a schema. It is edited as an object whose keys are their places. */
export function tuplePart(subject: Subject): Part {
  const { faces, ui } = subject;
  const length = Math.max(...all(faces, 'prefixItems').map((it) => it.length));
  const places = Array.from({ length }, (_, at) => `${at}`);
  const required = places.slice(0, Math.max(0, ...all(faces, 'minItems')));
  const rest = all(faces, 'items');
  const hasMore =
    rest.length > 0 && !rest.includes(NOTHING) && Math.min(...all(faces, 'maxItems')) > length;
  const schemaAt = (at: string): Schema =>
    allOf(faces.flatMap((face) => face.prefixItems?.[Number(at)] ?? face.items ?? []));
  const asObject = made({
    properties: {
      ...Object.fromEntries(places.map((at) => [at, schemaAt(at)])),
      ...(hasMore && { [MORE]: made({ type: ['array'], items: allOf(rest) }) }),
    },
    required,
  });

  function toObject(value: unknown): unknown {
    if (!Array.isArray(value)) return isRecord(value) ? null : value;
    return {
      ...value.slice(0, length),
      ...(value.length > length && { [MORE]: value.slice(length) }),
    };
  }

  /** An item that is absent before one that is there has to be filled in, like a required one. */
  function countOf(object: Data): number {
    const last = places.findLastIndex((at) => object[at] !== undefined);
    return listOf(object[MORE]).length ? length : Math.max(last + 1, required.length);
  }

  function toList(object: Data, children?: Outcome['children']): unknown[] {
    const itemAt = (at: string): unknown => orElse(object[at], children?.get(at)?.needed ?? null);
    return [...places.slice(0, countOf(object)).map(itemAt), ...listOf(object[MORE])];
  }

  const inner = objectPart({
    ...subject,
    faces: [asObject],
    inlineAt: undefined,
    initial: toObject(subject.initial),
    ui: { ...listOf(own(ui, 'items')), [MORE]: { items: own(ui, 'additionalItems') } },
    labelOfKey: (key) =>
      key === MORE
        ? phrased(phrases.otherEntries)
        : joined([subject.label, `${Number(key) + 1}`], ' '),
    accepts: (value) => subject.accepts(toList(value as Data)),
  }) as Part;

  return {
    node: inner.node,
    holds: Array.isArray,
    show: (stored, { fills }) => inner.show(toObject(stored), { fills }),
    read(scope, stored, reader): Outcome {
      const posted = reader.posted && { ...reader.posted, value: toObject(reader.posted.value) };
      const outcome = inner.read(scope, toObject(stored), { ...reader, posted });
      const children = new Map(outcome.children);
      for (const [at, row] of children.get(MORE)?.children ?? [])
        children.set(`${length + Number(at)}`, row);

      const convert = (value: unknown): unknown =>
        isRecord(value) ? toList(value, children) : outcome.edited ? value : orElse(stored, value);
      const needed = convert(outcome.needed);
      const requires = (key: string): boolean => Number(key) < listOf(needed).length;
      return { ...outcome, children, needed, requires, value: convert(outcome.value) };
    },
  };
}
