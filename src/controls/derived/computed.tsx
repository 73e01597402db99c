/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { describedBy } from '../../drawing/display.js';
import { h, Slot } from '../../drawing/jsx.js';
import type { Place } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import { drawSigned } from '../../drawing/signed-text.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { labelText } from '../../engine/messages.js';
import type { Text } from '../../i18n/text.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { derivationIn, makeControl } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions } from '../../model/options.js';
import type { Derived } from '../../model/rule.js';
import { computedTable } from '../../renderer/features/long-forms.js';
import { showerOf } from './format.js';
import type { Format } from './format.js';

interface ComputedOptions<Value> extends Pick<
  ControlOptions<NonNullable<Value>, KindOf<Value>>,
  | 'rules'
  | 'description'
  | 'omitted'
  | 'hideLabel'
  | 'size'
  | 'className'
  | 'attributes'
  | 'mode'
  | 'config'
> {
  /** How it is shown: a function, or the options of `Intl.NumberFormat`. The value stays as it is. */
  format?: Format<Value>;
}

/** The rules that suit a value. */
type KindOf<Value> = [NonNullable<Value>] extends [number]
  ? 'number'
  : [NonNullable<Value>] extends [string]
    ? 'text'
    : never;

function readShown({ node, reading }: ControlField, { locale }: Place): string {
  return node.show?.(reading.value, locale) || '—';
}

function Output({
  control,
  extra,
}: {
  control: DrawnControl;
  extra: object | undefined;
}): ReactNode {
  const { field, place, display, id } = control;
  const { options } = field.node;
  const text = useWatched(readShown, field, place);
  const own = {
    id,
    tabIndex: display.error ? -1 : undefined,
    'aria-label': control.unlabelled ? labelText(field, place) : undefined,
    'aria-describedby': describedBy(control),
  };
  return (
    // Runtimes disagree on the spaces in a formatted number.
    <Slot
      of={place.theme.slot('computed')}
      suppressHydrationWarning
      {...mergeProps(own, boxProps(options), extra)}
    >
      {drawSigned(text)}
    </Slot>
  );
}

const view: ControlView = {
  slot: 'computed',
  table: computedTable,
  isWrapped: () => true,
  drawInput: (control, extra) => <Output control={control} extra={extra} />,
};

/**
 * Shows a value that follows from other fields, and puts it in the values. Rules and conditions
 * can read it. A server computes it afresh, whatever is posted.
 */
export function computed<
  const Name extends string,
  Value,
  Refs extends string,
  const Options extends ComputedOptions<Value> = NoOptions,
>(
  name: Name,
  label: Text,
  derived: Derived<Value, Refs>,
  options?: Exactly<Options, ComputedOptions<Value>> & { format?: Format<NoInfer<Value>> },
): Control<
  Name,
  Options & { defaultValue: Derived<unknown, Refs> },
  Exclude<Value, undefined>,
  undefined extends Value ? null : never,
  unknown
> {
  const derivation = derivationIn(derived);
  if (!derivation) throw definitionError(name, 'its third argument is a derive(names, fn).');
  return seal(
    makeControl('computed', name, label, options ?? {}, {
      shape: 'any',
      derivation: { ...derivation, always: true },
      view,
      read: (value) => (value === '' ? { emptyAs: '' } : { value: value ?? undefined }),
      write: (value) => value ?? null,
      show: showerOf(name, options?.format as Format<unknown> | undefined),
    }),
  );
}
