/** @jsxRuntime classic */
/** @jsx h */
import type { MouseEvent, ReactNode } from 'react';
import { nameOf } from '../mounted/form-data.js';
import type { InputElement } from '../mounted/inputs.js';
import type { SlotName } from '../renderer/slots.js';
import type { DrawnControl } from './control.js';
import { h, Slot } from './jsx.js';

// What the controls share that list their entries beside an input.

/** The input of a control that is on the page. */
export function elementOf({ field, place }: DrawnControl): InputElement {
  return place.mounted.inputs.of(field.state)[0]?.element as InputElement;
}

/** Reads out each new text. It has to be on the page before the first one. */
export function drawStatus({ place }: DrawnControl, text: string): ReactNode {
  return (
    <Slot of={place.theme.slot('assistiveText')} role="status">
      {text}
    </Slot>
  );
}

/** The id of the element that names an entry. */
export function entryId({ id }: DrawnControl, index: number): string {
  return `${id}_entry${index}`;
}

/** An empty input is no fault while there are entries, and they are read out with it. */
export function filledProps(control: DrawnControl, entries: readonly unknown[]): object | false {
  const ids = entries.map((_, at) => entryId(control, at)).join(' ');
  return !!ids && { required: false, 'aria-describedby': ids };
}

/** The handler of a button that goes away when it is pressed, and so hands the focus to the input. */
export function onEntryClick(
  control: DrawnControl,
  press: () => void,
): (event: MouseEvent) => void {
  return ({ detail }) => {
    // The second click of a double one would land on the next entry.
    if (detail > 1) return;
    elementOf(control).focus();
    press();
  };
}

interface KeepBox {
  slot: SlotName;
  /** What it posts. */
  value: string;
  label: string;
  remove(): void;
}

/** Without JavaScript an entry is removed by unticking it. Hydration takes that over. */
export function drawKeepBox(
  { field, place, display }: DrawnControl,
  { slot, value, label, remove }: KeepBox,
): ReactNode {
  return (
    <Slot
      of={place.theme.slot(slot)}
      tag="input"
      type="checkbox"
      name={nameOf(field, place.nameStyle)}
      value={value}
      aria-label={label}
      disabled={display.disabled}
      defaultChecked
      ref={(box: HTMLInputElement | null) => void (box?.checked === false && remove())}
    />
  );
}
