import { useState } from 'react';
import type { FocusEvent, ReactNode, Ref } from 'react';
import { leaveField } from '../../state/blur.js';
import { textHandling } from '../../state/inputs.js';
import type { Binding, InputElement } from '../../state/inputs.js';
import { mergeProps } from '../../views/props.js';
import type { Props } from '../../views/props.js';
import type { NativeInputProps } from '../../views/toolkit.js';
import { toElement } from '../parts/draw.js';
import { useCommitEffect } from '../use-watched.js';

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
  const { store } = place;
  const { inputs } = store;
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
        const staysInList = inputs.of(field.entry).some((it) => it.element === relatedTarget);
        if (!staysInList) leaveField(store, binding.field);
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
  // The store hears of a change first, so that the app's own handler sees the new values.
  const props = mergeProps(connection.props, given.props);
  props['ref'] = connection.props['ref'];
  return toElement(tag, props, given.children ? [given.children] : []);
}
