import type * as React from 'react';
import type { ReactNode } from 'react';
import type { Placed } from '../model/plan.js';
import type { ResolvedSlot } from '../renderer/merge.js';
import type { SlotName } from '../renderer/slots.js';
import type { Handling } from '../state/inputs.js';
import type { ControlField, Field } from '../validation/field.js';
import type { Control } from './control.js';
import type { Annotated, FieldState } from './field-state.js';
import type { Place } from './place.js';
import type { Props } from './props.js';

export interface NativeInputProps {
  tag: 'input' | 'textarea' | 'select';
  field: ControlField;
  place: Place;
  props: Props;
  /** That of a text by default. */
  handling?: Handling;
  children?: ReactNode;
}

/**
 * What a view draws with. A node brings its view along, so that a bundle holds only those of its
 * forms. A definition may not import React, so the form hands this over as `place.ui`.
 */
export interface Toolkit extends Pick<
  typeof React,
  'createElement' | 'Fragment' | 'memo' | 'useId' | 'useMemo'
> {
  useWatched<T, A, B = undefined>(read: (a: A, b: B) => T, a: A, b?: B): T;
  useFieldState(field: Field, place: Place): FieldState;
  draw(slot: ResolvedSlot, props?: object, ...children: ReactNode[]): ReactNode;
  drawAs(tag: string, slot: ResolvedSlot, props: object, ...children: ReactNode[]): ReactNode;
  decorate(slot: ResolvedSlot, props?: object, content?: ReactNode): ReactNode;
  drawNodes(list: readonly Placed[], place: Place): ReactNode[];
  drawLabel(control: Control, name: SlotName, extra?: Props, legend?: boolean): ReactNode;
  drawFeedback(subject: Annotated, adjacent: boolean): ReactNode;
  drawDescription(subject: Annotated, name?: SlotName): ReactNode;
  drawPair(
    control: Control,
    name: SlotName,
    extra: object | undefined,
    label: ReactNode,
    content: ReactNode[],
  ): ReactNode;
  drawButtonPair(place: Place, offset: boolean, buttons: ReactNode): ReactNode;
  finishInput(control: Control, input: ReactNode): ReactNode;
  NativeInput(props: NativeInputProps): ReactNode;
}
