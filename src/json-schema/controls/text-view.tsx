/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { inputProps } from '../../drawing/input-props.js';
import { h } from '../../drawing/jsx.js';
import { NativeInput } from '../../drawing/native-input.js';
import type { Place } from '../../drawing/place.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { Fragment, useState } from '../../model/borrowed-react.js';

const AREA: ControlView = { slot: 'textarea' };
const MOST_ROWS = 12;

function readLines(field: ControlField, { locale }: Place): number {
  return (field.inputIn(locale) as string).split('\n', MOST_ROWS).length;
}

interface TextProps {
  control: DrawnControl;
  extra: object | undefined;
  suggestions: readonly unknown[];
}

/** An `<input>` drops line breaks, so a text that has any gets a text area, and keeps it. */
function TextInput({ control, extra, suggestions }: TextProps): ReactNode {
  const { field, place, id, view } = control;
  const lines = useWatched(readLines, field, place);
  const [hadLines, setHadLines] = useState(lines > 1);
  if (lines > 1 && !hadLines) setHadLines(true);
  if (hadLines || view.slot === 'textarea') {
    const rows = field.node.options.rows ?? Math.max(lines, 2);
    const { type: _, ...props } = inputProps({ ...control, view: AREA }, { rows }, extra);
    return <NativeInput key="area" tag="textarea" {...{ field, place, props }} />;
  }
  const list = suggestions.length ? `${id}_list` : undefined;
  return (
    <Fragment>
      {list && (
        <datalist id={list}>
          {suggestions.map((it, at) => (
            <option key={at} value={field.node.write(it, place.locale) as string} />
          ))}
        </datalist>
      )}
      <NativeInput tag="input" {...{ field, place }} props={inputProps(control, { list }, extra)} />
    </Fragment>
  );
}

/** A line or an area of text, with the values that a browser offers for it. */
export function textView(isArea: boolean, suggestions: readonly unknown[] = []): ControlView {
  return {
    slot: isArea ? 'textarea' : 'textInput',
    drawInput: (control, extra) => <TextInput {...{ control, extra, suggestions }} />,
  };
}
