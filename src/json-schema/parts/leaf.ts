import { meanTheSame } from '../../engine/defaults.js';
import type { ControlField } from '../../engine/field.js';
import type { ControlNode } from '../../model/control-node.js';
import { equal } from '../../model/data.js';
import { seal } from '../../model/infer.js';
import type { FormNode } from '../../model/infer.js';
import { memberInput } from '../../model/input.js';
import type { Codec } from '../controls/codec.js';
import { isOfType, orElse, stringOf, typeOf } from '../json.js';
import type { Outcome, Part, Subject } from '../part.js';
import { surveyOf } from '../reading.js';
import { fieldOf } from './field-of.js';
import { conditionOn, together } from './switch.js';

/** A control that is `required` for its mark alone: the schema tells whether it may be blank. */
export interface MarkedNode extends ControlNode {
  onlyMarked: boolean;
}

/** A value that one control holds. */
export function leafPart(subject: Subject, codec: Codec): Part {
  const { name, label, description, hints, need, nullable, accepts, lock, kind, preset } = subject;
  const { defaultValue: _, ...override } = subject.override;
  const shown = (value: unknown): unknown =>
    value === undefined || (value === null && nullable && kind.type !== 'choice')
      ? null
      : codec.show(value);

  const blank = [codec.empty, nullable ? null : undefined].find(accepts);
  // An absent text would bring its default back.
  const emptyText =
    (preset !== undefined || subject.isEntry) && kind.type === 'string' && accepts('')
      ? ''
      : undefined;
  const isMarked =
    blank === undefined && need !== 'never' && !(subject.isEntry && emptyText === '');
  const marks = conditionOn((scope) => surveyOf(scope).marked.has(fieldOf(scope, name, node)));
  const marked: MarkedNode = {
    ...codec.make(name, label, {
      description,
      placeholder: stringOf(hints['placeholder']) ?? subject.placeholder,
      rows: typeof hints['rows'] === 'number' ? hints['rows'] : undefined,
      hideLabel: hints['label'] === false || subject.isInLine,
      required: isMarked && (need === 'always' || marks),
      defaultValue: shown(subject.initial) ?? undefined,
      ...lock,
      ...override,
    }),
    onlyMarked: !override.required,
  };
  const node: FormNode = seal(marked);

  function isUntouched(field: ControlField, stored: unknown): boolean {
    const input = field.state.input.get();
    // A request that leaves a text out has not erased its default.
    const isLeftOut = input.value === null && !input.typedIn && codec.empty === undefined;
    if (isLeftOut && field.node.shape !== 'any' && equal(stored, preset)) return true;
    if (!meanTheSame(field.node, input, { value: memberInput(field.member, shown(stored)) }))
      return false;
    // A refused value may look right, as a time with no offset does. Whoever types it again means
    // what they see. A request counts as typed, but its blanks say nothing of what no picker shows.
    const isRetyped =
      input.typedIn && stored !== undefined && (input.value !== '' || !part.holds(stored));
    return !isRetyped || accepts(stored);
  }

  const part: Part = {
    node,
    control: marked.kind,
    holds: (value) =>
      kind.type === 'choice'
        ? accepts(value)
        : kind.type === 'any' || isOfType(typeOf(value), kind.type),
    show: (stored) => ({ [name]: shown(stored) }),
    read(scope, stored, reader): Outcome {
      const field = fieldOf(scope, name, node) as ControlField;
      const isOff = reader.isOff(field);
      if (isOff || (reader.isMistaken && field.node.options.readOnly)) {
        const filled = !isOff && (!!stored || stored === 0);
        return { field, value: stored, needed: orElse(stored, blank), edited: false, filled };
      }
      const edited = !isUntouched(field, stored);
      const held = reader.pick(field);
      if (held === undefined) {
        const value = reader.keepsUnread ? stored : undefined;
        return { field, value, needed: value, edited, filled: true };
      }
      const filled = field.reading.value !== undefined;
      const entered = filled ? codec.take(held, stored) : undefined;
      const value = edited ? orElse(entered, blank) : stored;
      const needed = [value, entered, blank, subject.isEntry ? emptyText : codec.empty].find(
        (it) => it !== undefined,
      );
      return { field, value: edited ? orElse(value, emptyText) : value, needed, edited, filled };
    },
  };
  return part;
}

/** A value that can be only one, and so needs no control. */
export function fixedPart(only: unknown): Part {
  return {
    node: together([]),
    holds: (value) => equal(value, only),
    show: () => ({}),
    read: (_, value) => ({ value, needed: orElse(value, only), edited: false, filled: false }),
  };
}
