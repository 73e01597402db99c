import type { FocusEvent, ReactNode, Ref } from 'react';
import type { ControlField } from '../engine/field.js';
import { createElement, useCommitEffect, useState } from '../model/borrowed-react.js';
import { textHandling } from '../mounted/inputs.js';
import type { Binding, Handling, InputElement } from '../mounted/inputs.js';
import type { DrawnControl } from './control.js';
import { inputProps } from './input-props.js';
import { toElement } from './jsx.js';
import type { Place } from './place.js';
import { mergeProps } from './props.js';
import type { Props } from './props.js';

interface NativeInputProps {
  tag: 'input' | 'textarea' | 'select';
  field: ControlField;
  place: Place;
  props: Props;
  /** That of a text by default. */
  handling?: Handling;
  children?: ReactNode;
}

export function setRef<T>(ref: Ref<T> | undefined, value: T | null): void {
  if (typeof ref === 'function') ref(value);
  else if (ref) (ref as { current: T | null }).current = value;
}

/** All that lasts as long as the element: its binding, and props that never have to change. */
function connect(given: NativeInputProps): {
  props: Props;
  commit(latest: NativeInputProps): () => void;
} {
  const { field, place, handling = textHandling } = given;
  const { mounted } = place;
  const { inputs } = mounted;
  const input = field.inputIn(place.locale);
  const binding = { field, input: field.node.shape === 'files' ? [] : input } as Binding;
  // While hydrating, the element is there already, and React is about to overwrite a textarea.
  let served = globalThis.document?.getElementById(
    given.props['id'] as string,
  ) as InputElement | null;
  const typedEarly = given.tag === 'textarea' &&
    served && {
      value: served.value,
      selectionStart: served.selectionStart,
      selectionEnd: served.selectionEnd,
    };

  return {
    props: {
      ...handling.initialProps(input, given.props),
      ref: (element: InputElement | null) => void (element && (binding.element = element)),
      onChange: () => inputs.pull(binding),
      // React sends no `onChange` for a value that a script has set, as date pickers do.
      onInput: () => inputs.pullText(binding),
      onBlur({ relatedTarget }: FocusEvent) {
        const staysInList = inputs.of(field.state).some((it) => it.element === relatedTarget);
        if (!staysInList) mounted.leave(binding.field);
      },
    },
    commit(latest) {
      const { element } = binding;
      const ref = latest.props['ref'] as Ref<InputElement> | undefined;
      binding.field = latest.field;
      binding.handling = latest.handling ?? textHandling;
      const unbind = inputs.bind(binding);
      if (served === element) {
        if (typedEarly && element.value !== typedEarly.value) Object.assign(element, typedEarly);
        inputs.pull(binding);
      } else {
        inputs.paint(binding);
      }
      served = null;
      setRef(ref, element);
      return () => {
        unbind();
        setRef(ref, null);
      };
    },
  };
}

/** An uncontrolled input, textarea or select. Typing into it renders nothing. */
export function NativeInput(given: NativeInputProps): ReactNode {
  const [connection] = useState(() => connect(given));
  const { field, place, tag } = given;
  // React may disturb a choice as it renames radios or changes options, but never a text.
  const redrawn = field.node.shape === 'text' ? given.props['ref'] : given;
  useCommitEffect(() => connection.commit(given), [field, place, redrawn]);
  // The form hears of a change first, so that the app's own handler sees the new values.
  const props = mergeProps(connection.props, given.props);
  props['ref'] = connection.props['ref'];
  return toElement(tag, props, given.children ? [given.children] : []);
}

/** An `<input>` that holds something else than text: a checkbox, an item of a list, an upload. */
export function drawInputElement(
  control: DrawnControl,
  handling: Handling,
  own?: object,
  extra?: object,
): ReactNode {
  const { field, place } = control;
  const props = inputProps(control, own, extra);
  return createElement(NativeInput, { tag: 'input', field, place, props, handling });
}
