import * as f from 'bootstrap-form-kit';
import { Component, forwardRef, lazy, memo } from 'react';
import type { ComponentType } from 'react';
import { expectTypeOf, test } from 'vitest';

type For<Value> = (props: f.WidgetProps<Value>) => null;

declare const Stepper: For<number | null>;
declare const Masked: For<string>;

test('a widget that cannot take a string does not fit a text', () => {
  class Dial extends Component<f.WidgetProps<number>> {}
  // @ts-expect-error a function
  f.text('a', '', { widget: Stepper });
  // @ts-expect-error a memo
  f.textarea('a', '', { widget: memo(Stepper), required: true });
  // @ts-expect-error a class
  f.email('a', '', { widget: Dial });
  // @ts-expect-error one written in place
  f.password('a', '', { widget: (_: f.WidgetProps<boolean>) => null });
  // @ts-expect-error one for lists
  f.search('a', '', { widget: (_: f.WidgetProps<string[]>) => null });
});

test('any widget that can take a string does', () => {
  class Editor extends Component<f.WidgetProps<string>> {}
  const form = f.defineForm([f.text('a', '', { widget: Masked, required: true })]);
  expectTypeOf(form['~form'].values).toEqualTypeOf<{ a: string }>();
  f.text('a', '', { widget: Editor });
  f.text('a', '', { widget: memo(Masked) });
  f.text('a', '', { widget: lazy(async () => ({ default: Masked })) });
  f.text('a', '', { widget: forwardRef((_: Omit<f.WidgetProps<string>, 'ref'>, _ref) => null) });
  f.text('a', '', { widget: Math.random() ? Masked : undefined });
  f.text('a', '', { widget: () => null });
  f.text('a', '', { widget: (_: f.WidgetProps) => null });
  f.text('a', '', { widget: (_: f.WidgetProps<string | number | null>) => null });
  f.text('a', '', { widget: (_: f.WidgetProps<'s' | 'm'>) => null });
  f.text('a', '', { widget: (_: f.WidgetProps<never>) => null });
  f.text('a', '', { widget: (_: f.WidgetProps & { mask: string }) => null });
  f.text('a', '', { widget: (_: { id: string }) => null });
  f.text('a', '', { widget: (_: { value?: string }) => null });
  f.text('a', '', { widget: <Value,>(_: f.WidgetProps<Value>) => null });
  f.text('a', '', { widget: (props: f.WidgetProps<string>) => <Masked {...props} /> });
});

test('a helper may pass on a widget whose type is a parameter', () => {
  void (<Value extends string>(widget: ComponentType<f.WidgetProps<Value>>) =>
    f.text('a', '', { widget }));
  void (<Widget extends ComponentType<f.WidgetProps<string>>>(widget: Widget) =>
    f.text('a', '', { widget }));
  void (<Widget extends For<unknown>>(widget?: Widget) => f.text('a', '', { widget }));
  void (<Props extends f.WidgetProps<string>>(widget: (props: Props) => null) =>
    f.text('a', '', { widget }));
});

test('a number takes a widget for numbers, and one that reports the text as typed', () => {
  f.integer('a', '', { widget: Stepper });
  f.number('a', '', { widget: Masked });
});
