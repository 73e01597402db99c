import type { FocusEvent, ReactNode, Ref } from 'react';
import type { ControlField } from '../engine/field.js';
import { createElement, useCommitEffect, useState } from '../model/borrowed-react.js';
import { equal } from '../model/data.js';
import { hasNews, textHandling } from '../mounted/inputs.js';
import type { Binding, Handling, InputElement } from '../mounted/inputs.js';
import type { DrawnControl } from './control.js';
import { forwardTo } from './forward-to.js';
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

function classesOf(className: unknown): string[] {
  return String(className ?? '').match(/\S+/g) ?? [];
}

/** All that lasts as long as the element: its binding, and props that never have to change. */
function connect(given: NativeInputProps): {
  props: Props;
  /** Input that a script has put into the element unheard. */
  unheard(): { input: unknown } | undefined;
  commit(latest: NativeInputProps, unheard?: { input: unknown }): () => void;
} {
  const { field, place, handling = textHandling } = given;
  const { mounted } = place;
  const { inputs, page } = mounted;
  const input = field.inputIn(place.locale);
  const binding = { field, input: field.node.shape === 'files' ? [] : input } as Binding;
  // While hydrating, the element is there already, and React is about to overwrite a textarea.
  const served = globalThis.document?.getElementById(
    given.props['id'] as string,
  ) as InputElement | null;
  const typedEarly = given.tag === 'textarea' &&
    served && {
      value: served.value,
      selectionStart: served.selectionStart,
      selectionEnd: served.selectionEnd,
    };
  let { className } = given.props;

  return {
    props: {
      className,
      ref: (element: InputElement | null) => void (element && (binding.element = element)),
      onChange: () => inputs.pull(binding),
      // React sends no `onChange` for a value that a script has set, as date pickers do.
      onInput: () => inputs.pull(binding),
      onBlur({ relatedTarget }: FocusEvent) {
        const staysInList = inputs.of(field.state).some((it) => it.element === relatedTarget);
        if (!staysInList) mounted.leave(binding.field);
      },
      // Last, because V8 is slow to add properties after a spread.
      ...handling.initialProps(input, given.props),
    },
    unheard: () =>
      'seen' in binding && hasNews(binding) ? { input: inputs.read(binding) } : undefined,
    commit(latest, unheard) {
      const { element } = binding;
      const { ref, className: wanted } = latest.props as {
        ref?: Ref<InputElement>;
        className?: string;
      };
      const isFirst = !binding.handling;
      binding.field = latest.field;
      binding.handling = latest.handling ?? textHandling;
      const unbind = inputs.bind(binding);
      // React would set the whole attribute, and with it drop the classes that a plugin has added.
      if (wanted !== className) {
        element.classList.remove(...classesOf(className));
        element.classList.add(...classesOf((className = wanted)));
      }
      const isHydrated =
        isFirst && (served === element || page.host.hydrating) && !field.node.invisible;
      if (isHydrated && typedEarly && element.value !== typedEarly.value)
        Object.assign(element, typedEarly);
      const news = isHydrated ? { input: inputs.read(binding) } : unheard;
      if (news && !equal(news.input, binding.input)) inputs.take(binding, news.input);
      inputs.paint(binding, isFragile(latest.field));
      const setRef = forwardTo(ref as Ref<InputElement> | undefined);
      setRef(element);
      return () => {
        unbind();
        setRef(null);
      };
    },
  };
}

/** React may disturb a choice or a hidden input as it redraws one, but never a text. */
function isFragile({ node }: ControlField): boolean {
  return node.shape === 'text' ? !!node.invisible : node.shape !== 'files';
}

/** An uncontrolled input, textarea or select. Typing into it renders nothing. */
export function NativeInput(given: NativeInputProps): ReactNode {
  const [connection] = useState(() => connect(given));
  const { field, place, tag } = given;
  const { ref, className } = given.props;
  const redrawn = isFragile(field) && given;
  const unheard = redrawn ? connection.unheard() : undefined;
  useCommitEffect(() => connection.commit(given, unheard), [field, place, ref, className, redrawn]);
  // The form hears of a change first, so that the app's own handler sees the new values.
  const props = mergeProps(connection.props, given.props);
  props['ref'] = connection.props['ref'];
  props['className'] = connection.props['className'];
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
