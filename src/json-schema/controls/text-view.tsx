/** @jsxRuntime classic */
/** @jsx h */
import type { ClipboardEvent, ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { inputProps } from '../../drawing/input-props.js';
import { h } from '../../drawing/jsx.js';
import { NativeInput } from '../../drawing/native-input.js';
import type { Place } from '../../drawing/place.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { Fragment, useEffect, useState } from '../../model/borrowed-react.js';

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

const MASKED = { style: { WebkitTextSecurity: 'disc' }, spellCheck: false, autoComplete: 'off' };

/** Takes the lines of a pasted key, since nobody would see that a masked `<input>` has joined them. */
function usePastedLines({ field, place }: DrawnControl): object | undefined {
  const { editor, page } = place.mounted;
  const [caret, setCaret] = useState<number>();
  useEffect(() => {
    if (caret === undefined) return;
    const area = page.partOf(field) as HTMLTextAreaElement | undefined;
    area?.focus();
    area?.setSelectionRange(caret, caret);
    setCaret(undefined);
  }, [caret, page, field]);

  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData('text').replace(/\r\n?/g, '\n');
    const { value, selectionStart, selectionEnd, readOnly } = event.currentTarget;
    if (readOnly || !pasted.trim().includes('\n')) return;
    event.preventDefault();
    const start = value.slice(0, selectionStart as number) + pasted;
    editor.type(field, start + value.slice(selectionEnd as number));
    setCaret(start.length);
  }
  return field.node.secret ? { onPaste } : undefined;
}

/** An `<input>` drops line breaks, so a text that has any gets a text area, and keeps it. */
function TextInput({ control, extra, suggestions }: TextProps): ReactNode {
  const { field, place, id, view } = control;
  const lines = useWatched(readLines, field, place);
  const pasting = usePastedLines(control);
  const [hadLines, setHadLines] = useState(lines > 1);
  if (lines > 1 && !hadLines) setHadLines(true);
  if (hadLines || view.slot === 'textarea') {
    const own = {
      rows: field.node.options.rows ?? Math.max(lines, 2),
      ...(field.node.secret && MASKED),
    };
    const { type: _, ...props } = inputProps({ ...control, view: AREA }, own, extra);
    return <NativeInput key="area" tag="textarea" {...{ field, place, props }} />;
  }
  const list = suggestions.length ? `${id}_list` : undefined;
  const props = inputProps(control, { list, ...pasting }, extra);
  return (
    <Fragment>
      {list && (
        <datalist id={list}>
          {suggestions.map((it, at) => (
            <option key={at} value={field.node.write(it, place.locale) as string} />
          ))}
        </datalist>
      )}
      <NativeInput tag="input" {...{ field, place, props }} />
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
