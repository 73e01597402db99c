import { act, fireEvent, render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { cs } from 'bootstrap-form-kit/locales';
import { BootstrapForm, FormKitProvider, formParts } from 'bootstrap-form-kit/react';
import { Component, createRef, forwardRef, memo, useImperativeHandle, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { mountForm } from '../support/changing-form';

/** Mounts a control named `x` whose widget is a button, and tells what the widget was given. */
function mountWidget(kind, options = {}, props = {}) {
  const given = vi.fn();
  function Probe({ ref, ...rest }) {
    given(rest);
    return <button type="button" ref={ref} id={rest.id} aria-describedby={rest.describedBy} />;
  }
  const form = f.defineForm([f[kind]('x', 'Label', { widget: Probe, ...options })]);
  const latest = () => given.mock.lastCall[0];
  const change = (value) => act(() => latest().onChange(value));
  return { ...mountForm(form, props), form, latest, change };
}

const posted = () => new FormData(document.querySelector('form'));
const items = [1, 2];
const file = new File(['a'], 'a.txt');

const KINDS = [
  ...['text', 'password', 'tel', 'search', 'textarea'].map((kind) => [kind, '', '123']),
  ['email', '', 'a@b.cz'],
  ['url', '', 'https://example.com/a'],
  ['integer', null, 0],
  ['number', null, 1.234],
  ['slider', 5, 7, { defaultValue: 5 }],
  ['color', '#000000', '#ff0000'],
  ['date', null, '2024-02-01'],
  ['time', null, '23:59'],
  ['dateTime', null, '2024-02-01T23:59'],
  ['formattedDate', null, '2024-02-01'],
  ['formattedDateTime', null, '2024-02-01T23:59'],
  ['checkbox', false, true],
  ['select', null, 2, { items }],
  ['radioList', null, false, { items: [true, false] }],
  ['multiSelect', [], [1, 2], { items }],
  ['checkboxList', [], [2], { items }],
  ['upload', null, file],
  ['multiUpload', [], [file]],
  ['custom', null, { at: [1, 2] }, { schema: z.object({ at: z.array(z.number()) }) }],
].map(([kind, empty, value, options]) => ({
  kind: kind as string,
  empty,
  value,
  options: options as object,
}));

describe('on every kind of control', () => {
  it.each(KINDS)(
    '$kind is labelled, edited, refused, focused and reset',
    async ({ kind, empty, value, options }) => {
      const { latest, change, submit, handle } = mountWidget(kind, {
        ...options,
        description: 'Help.',
      });
      const widget = screen.getByLabelText('Label');
      expect(document.getElementById(latest().labelledBy)).toHaveTextContent('Label');
      expect(latest().value).toEqual(empty);

      change(value);
      expect(latest().value).toEqual(value);
      expect(await submit()).toEqual({ x: value });

      await act(async () => handle.setErrors({ errors: { x: 'Taken.' } }));
      expect(widget).toHaveAccessibleDescription('Taken. Help.');
      expect(latest()).toMatchObject({
        invalid: true,
        className: expect.stringContaining('is-invalid'),
      });
      act(() => handle.focus('x'));
      expect(widget).toHaveFocus();

      act(() => handle.reset());
      expect(latest()).toMatchObject({ value: empty, invalid: false });
      act(() => handle.setValues({ x: value }));
      expect(latest().value).toEqual(value);
    },
  );

  // Those are added by the `formdata` event, which only a browser has.
  const inHiddenInputs = KINDS.filter(({ kind }) => !/password|upload/i.test(kind));
  it.each(inHiddenInputs)(
    '$kind posts what the server reads back',
    async ({ kind, value, options }) => {
      const { form, change } = mountWidget(kind, options, { locale: cs, nameStyle: 'brackets' });
      change(value);
      expect(await f.parseForm(form, posted())).toMatchObject({ ok: true, values: { x: value } });
    },
  );
});

describe('what a widget is given', () => {
  it('half-typed text comes back untouched', async () => {
    const { latest, change, submit } = mountWidget('number', {}, { locale: cs });
    change('1,');
    expect(latest().value).toBe('1,');
    change('1,5');
    expect(await submit()).toEqual({ x: 1.5 });
  });

  it('onBlur checks the field under validateOn="blur"', () => {
    const { latest } = mountWidget('text', { required: true }, { validateOn: 'blur' });
    expect(latest()).toMatchObject({ required: true, invalid: false });
    act(() => latest().onBlur());
    expect(latest().invalid).toBe(true);
  });

  it.each([
    [{ disabled: true }, {}, []],
    [{ readOnly: true }, {}, ['a']],
    [{}, { disabled: true }, ['a']],
  ])('disabled, for the options %j and the props %j', (options, props, sent) => {
    const { latest } = mountWidget('text', { defaultValue: 'a', ...options }, props);
    expect(latest().disabled).toBe(true);
    expect(posted().getAll('x')).toEqual(sent);
  });

  it('translated items and prompt', () => {
    const translate = (text) => text.toUpperCase();
    const { latest } = mountWidget(
      'select',
      { items: { r: 'red' }, prompt: 'pick' },
      { translate },
    );
    expect(latest()).toMatchObject({ placeholder: 'PICK', items: [{ value: 'r', label: 'RED' }] });
  });

  it("the control's attributes and the props of a manual Input", async () => {
    const { Input } = formParts(f.defineForm([f.text('x', 'X')]));
    const ref = createRef<HTMLInputElement>();
    const onChange = vi.fn();
    const children = (
      <Input name="x" placeholder="Own" className="own" disabled {...{ ref, onChange }} />
    );
    const { latest, change, submit } = mountWidget(
      'text',
      { attributes: { title: 'Tip' } },
      { children },
    );
    expect(latest()).toMatchObject({
      title: 'Tip',
      placeholder: 'Own',
      className: 'form-control own',
      disabled: true,
    });
    expect(ref.current).toBe(screen.getByRole('button'));
    change('a');
    expect(onChange).toHaveBeenCalledWith('a');
    expect(await submit()).toEqual({ x: 'a' });
  });

  it('no labelledBy where no element holds the label', () => {
    const { latest } = mountWidget('text', { config: { label: { elementName: null } } });
    expect(latest().labelledBy).toBeUndefined();
  });
});

describe('a failed submit focuses', () => {
  function Plain({ ref }) {
    return <input ref={ref} />;
  }
  function WithHandle({ ref }) {
    useImperativeHandle(ref, () => ({ focus: () => screen.getByRole('textbox').focus() }));
    return <input />;
  }
  function Forwarding(_, ref) {
    return <input ref={ref} />;
  }
  class Classic extends Component {
    focus = () => screen.getByRole('textbox').focus();
    override render = () => <input />;
  }
  const WithoutRef = ({ id }) => <input id={id} />;

  it.each(
    Object.entries({
      Plain,
      WithHandle,
      Classic,
      WithoutRef,
      Forwarding: memo(forwardRef(Forwarding)),
    }),
  )('%s', async (_, widget: never) => {
    const logged = vi.spyOn(console, 'error');
    await mountForm(f.defineForm([f.text('x', 'X', { required: true, widget })])).submit();
    expect(screen.getByRole('textbox')).toHaveFocus();
    expect(logged).not.toHaveBeenCalled();
  });
});

describe('a widget that is new on every render', () => {
  function useCounter({ id }, unit) {
    const [count, setCount] = useState(0);
    return <input id={id} readOnly value={count + unit} onClick={() => setCount(count + 1)} />;
  }
  const Counter = ({ unit, ...props }) => useCounter(props as never, unit);
  const counterIn = (unit) => (props) => <Counter {...props} unit={unit} />;
  const formWith = (options) => <BootstrapForm form={f.defineForm([f.text('x', 'X', options)])} />;

  it.each([
    [
      'in a definition',
      (unit) => formWith({ widget: (props) => <Counter {...props} unit={unit} /> }),
    ],
    ['from a factory', (unit) => formWith({ widget: counterIn(unit) })],
    [
      'in a provider',
      (unit) => (
        <FormKitProvider widgets={{ text: (props) => <Counter {...props} unit={unit} /> }}>
          {formWith({})}
        </FormKitProvider>
      ),
    ],
  ])('keeps its state and the focus, and sees new values: %s', (_, page) => {
    const { rerender } = render(page('kg'));
    const input = screen.getByLabelText('X');
    input.focus();
    fireEvent.click(input);
    rerender(page('lb'));
    expect(input).toHaveFocus();
    expect(input).toHaveValue('1lb');
  });

  it('starts afresh when another takes its place', () => {
    const { rerender } = render(formWith({ widget: ({ id }) => <output id={id} /> }));
    rerender(formWith({ widget: counterIn('kg') }));
    expect(screen.getByLabelText('X')).toHaveValue('0kg');
  });
});

describe('f.custom', () => {
  it("submits its schema's output, shows its message, and takes empty as null", async () => {
    const schema = z
      .string()
      .min(2, 'Too short.')
      .transform((text) => text.length);
    const { change, submit, latest } = mountWidget('custom', { schema });
    expect(await submit()).toEqual({ x: null });
    change('a');
    expect(await submit()).toBeUndefined();
    expect(screen.getByLabelText('Label')).toHaveAccessibleDescription('Too short.');
    change('123');
    expect(await submit()).toEqual({ x: 3 });
    expect(latest().value).toBe('123');
  });

  it.each(['123', 'true', 'a\nb', 0, false])('posts %j with its type', async (value) => {
    const { form, change } = mountWidget('custom', { schema: z.unknown(), required: true });
    change(value);
    expect(await f.parseForm(form, posted())).toMatchObject({ values: { x: value } });
  });

  it('needs a widget and a schema', () => {
    expect(() => f.custom('x', 'X', { schema: z.string() } as never)).toThrow(
      'a widget and a schema',
    );
  });
});

it('a widget is given a default that cannot be read as its text', () => {
  const { latest } = mountWidget('integer', {}, { defaultValues: { x: 'many' } });
  expect(latest().value).toBe('many');
});

it('a widget that reports the same value again changes nothing', () => {
  const { handle, change, latest } = mountWidget('integer', { defaultValue: 1 });
  act(() => handle.setErrors({ errors: { x: 'Taken.' } }));
  change(1);
  expect(latest().invalid).toBe(true);
});

it('a widget is given an empty class if the renderer has none', () => {
  const renderer = f.createRenderer({ config: { input: { classSet: '' } } });
  expect(mountWidget('text', {}, { renderer }).latest().className).toBe('');
});

it('the first invalid widget of a manual layout takes the focus', async () => {
  const Stars = ({ ref, name }) => <button type="button" ref={ref} title={name} />;
  const form = f.defineForm(
    ['a', 'b'].map((name) => f.integer(name, name, { widget: Stars, required: true })),
  );
  const { Pair } = formParts(form);
  const children = ['b', 'a'].map((name) => <Pair key={name} name={name} />);
  await mountForm(form, { children }).submit();
  expect(screen.getByTitle('b')).toHaveFocus();
});
