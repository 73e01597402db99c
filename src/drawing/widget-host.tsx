/** @jsxRuntime classic */
/** @jsx h */
import type { ComponentType, ReactNode, Ref, RefAttributes } from 'react';
import type { ControlField } from '../engine/field.js';
import type { Input } from '../engine/node-state.js';
import { batch } from '../engine/signals.js';
import { textOf } from '../i18n/text.js';
import { createElement, reactVersion, useCommitEffect, useMemo } from '../model/borrowed-react.js';
import { equal } from '../model/data.js';
import { itemText } from '../model/items.js';
import type { WidgetProps } from '../model/widget.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import type { DrawnControl } from './control.js';
import { forwardTo } from './forward-to.js';
import { addonIds } from './input-group.js';
import { inputProps } from './input-props.js';
import { h } from './jsx.js';
import type { Place } from './place.js';
import { mergeProps } from './props.js';
import { useIsStatic, useWatched } from './use-watched.js';

/** What a widget reported for an input. It gets that back untouched, so "1," stays "1,". */
const reported = new WeakMap<Input, unknown>();

function readValue(field: ControlField, { locale }: Place): { value: unknown } {
  const input = field.input;
  if (reported.has(input)) return { value: reported.get(input) };
  const { node, reading } = field;
  const isText = node.empty === '' || (reading.issue && node.shape === 'text');
  return { value: isText ? field.inputIn(locale) : (reading.value ?? field.emptyValue()) };
}

type Callbacks = Pick<WidgetProps, 'onChange' | 'onBlur' | 'ref'>;

function callbacksOf(mounted: MountedForm, field: ControlField, appRef?: Ref<unknown>): Callbacks {
  const { state, node } = field;
  const setRef = forwardTo(appRef);
  return {
    onChange(value) {
      // A date in ISO order is a value, and is spelt for the server as the control's own would be.
      const asTyped = node.shape === 'text' && typeof value === 'string' && !node.limit;
      const input = asTyped ? value : node.write(value, mounted.page.host.locale);
      if (equal(input, field.inputIn(mounted.page.host.locale))) return;
      batch(() => {
        mounted.editor.type(field, input);
        reported.set(state.input.value, value);
      });
    },
    onBlur: () => mounted.leave(field),
    ref(target) {
      mounted.focus.setWidget(state, target);
      setRef(target);
    },
  };
}

/** React tells no input what was typed before hydration, so it is typed once more. */
function replayTyping(id: string): void {
  const input = document.getElementById(id) as HTMLInputElement | null;
  if (!input?.matches(':read-write') || input.value === input.defaultValue) return;
  const typed = input.value;
  // React watches the element's own setter, and takes only what gets past it for a change.
  input.value = input.defaultValue;
  Reflect.set(Object.getPrototypeOf(input), 'value', typed, input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

type WidgetFunction = (props: WidgetProps) => ReactNode;

/** Runs a widget as part of this component, whose identity lasts from one render to the next. */
function InlineWidget({ run, props }: { run: WidgetFunction; props: WidgetProps }): ReactNode {
  return run(props);
}

/**
 * A function written in place is named after its key, and one from a factory has no name. It is new
 * whenever the definition is built again, and as a component would lose its state and the focus.
 * React 18 keeps `ref` from any function component, so there all of them are run this way.
 */
function runsInline(widget: unknown, kind: string): widget is WidgetFunction {
  if (typeof widget !== 'function' || widget.prototype?.isReactComponent) return false;
  return ['widget', kind, ''].includes(widget.name) || reactVersion.startsWith('18.');
}

/** Gives a widget the handling of a built-in input. */
export function WidgetHost({
  control,
  extra,
}: {
  control: DrawnControl;
  extra?: object;
}): ReactNode {
  const { field, place, display, id, widget } = control;
  const { mounted } = place;
  const { options, label, kind } = field.node;
  const { value } = useWatched(readValue, field, place);
  const appRef = (extra as RefAttributes<unknown> | undefined)?.ref;
  const callbacks = useMemo(() => callbacksOf(mounted, field, appRef), [mounted, field, appRef]);
  const items = useMemo(
    () => display.items.map((item) => ({ ...item, label: itemText(item, place) })),
    [display.items, place],
  );
  const isStatic = useIsStatic();
  useCommitEffect(() => (isStatic ? replayTyping(id) : undefined), [isStatic, id]);
  const native = inputProps(control, { 'aria-describedby': addonIds(control) }, extra);
  const { onChange, onBlur, ...own } = mergeProps(options.attributes, extra);
  const props: WidgetProps = {
    ...own,
    ...(mergeProps(callbacks, { onChange, onBlur }) as Callbacks),
    id,
    name: native['name'] as string,
    value,
    disabled: !!(native['disabled'] || options.readOnly) || place.plaintext,
    required: display.required,
    invalid: !!display.error,
    describedBy: native['aria-describedby'] as string | undefined,
    labelledBy: label == null || !place.theme.slot('label').elementName ? undefined : `${id}_label`,
    className: (native['className'] as string | undefined) ?? '',
    placeholder:
      (native['placeholder'] as string | undefined) ?? (textOf(options.prompt, place) || undefined),
    autoComplete: native['autoComplete'] as string | undefined,
    items,
  };
  if (runsInline(widget, kind)) {
    return <InlineWidget key={String(widget)} run={widget} props={props} />;
  }
  return createElement(widget as ComponentType<WidgetProps>, props);
}
