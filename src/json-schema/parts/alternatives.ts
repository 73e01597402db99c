import type { Outcome, Part, Subject } from '../part.js';
import { decisionAt } from '../reading.js';
import { made } from '../schema/schema.js';
import type { Kind } from '../schema/shape.js';
import { TYPE_NAMES } from '../texts.js';
import { chooserOf } from './chooser.js';
import { carried, switched, together } from './switch.js';

/** A value of several kinds: a select, and the part for the kind that is chosen. */
export function alternativesPart(
  subject: Subject,
  kinds: readonly Kind[],
  parts: readonly Part[],
): Part {
  const closest = subject.builder.checker.closestOf(
    kinds.map(({ schemas, type, choices }) =>
      made({
        allOf: [...schemas],
        ...(type === 'choice' ? { enum: choices.map((it) => it.value) } : { type: [type] }),
      }),
    ),
  );
  const indexOf = (value: unknown): number => (value == null ? 0 : closest(value));
  const chooser = chooserOf(
    subject,
    subject.names,
    subject,
    kinds.map(({ schemas, settled, type }) => ({
      branch: settled.length ? schemas.at(-1) : undefined,
      type: TYPE_NAMES[type],
    })),
    indexOf(subject.initial),
  );

  return {
    node: together([
      chooser.node,
      switched(
        parts.map((it) => it.node),
        (scope) => Number(decisionAt(scope, parts)),
      ),
    ]),
    holds: (value) => parts.some((part) => part.holds(value)),
    show(stored, showing) {
      const index = indexOf(stored);
      return { [chooser.name]: index, ...parts[index]?.show(stored, { fills: showing.fills }) };
    },
    read(scope, stored, reader): Outcome {
      const first = indexOf(stored);
      const index = reader.decide(
        scope,
        parts,
        () => chooser.read(scope, reader, () => first) ?? first,
      );
      const part = parts[index] as Part;
      const outcome = part.read(scope, carried(stored, parts[first], part), reader);
      // Another type with nothing entered leaves an absent key absent.
      const value =
        outcome.needed === null && stored === undefined ? outcome.value : outcome.needed;
      return {
        ...outcome,
        ...(index !== first && { value, edited: true }),
        blame: (union) =>
          union.find((it) => kinds[index]?.schemas.includes(it)) ?? outcome.blame?.(union),
      };
    },
  };
}
