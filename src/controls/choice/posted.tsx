/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { h } from '../../drawing/jsx.js';
import type { Place } from '../../drawing/place.js';
import { useWatched } from '../../drawing/use-watched.js';
import { isControl } from '../../engine/field.js';
import type { ControlField } from '../../engine/field.js';
import { Fragment } from '../../model/borrowed-react.js';
import { toArray } from '../../model/data.js';
import { nameOf, postedValues } from '../../mounted/form-data.js';
import { sourceOf } from './items.js';

/** The chosen items that nobody can untick. */
export function lockedKeys(field: ControlField, input: unknown): string[] {
  return field.items.flatMap(({ key, disabled, kept }) =>
    disabled && kept && toArray(input).includes(key) ? key : [],
  );
}

/** The name, and then the values. */
type ReadEntries = (field: ControlField, place: Place) => string[];

const readLocked: ReadEntries = (field, { nameStyle, locale }) => [
  nameOf(field, nameStyle),
  ...(field.disabled ? [] : lockedKeys(field, field.inputIn(locale))),
];

const readSource: ReadEntries = (field, { nameStyle, locale }) => {
  const source = field.disabled ? undefined : sourceOf(field);
  if (!source?.visible || !source.disabled || !isControl(source) || source.node.secret) return [];
  const values = postedValues(source, locale).filter((value) => typeof value === 'string');
  return [nameOf(source, nameStyle), ...values];
};

function Posted({ control, read }: { control: DrawnControl; read: ReadEntries }): ReactNode {
  const { field, place } = control;
  const [name, ...values] = useWatched(read, field, place);
  return values.map((value, at) => <input key={at} type="hidden" name={name} value={value} />);
}

export function drawSource(control: DrawnControl): ReactNode {
  return <Posted control={control} read={readSource} />;
}

/** A browser posts nothing that is disabled: neither a chosen item, nor the field that items follow. */
export function drawPosted(control: DrawnControl): ReactNode {
  return (
    <Fragment>
      <Posted control={control} read={readLocked} />
      {control.field.node.dependence?.drawSource(control)}
    </Fragment>
  );
}
