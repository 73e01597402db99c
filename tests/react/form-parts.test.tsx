import { act, fireEvent, render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts, useFieldValue } from 'bootstrap-form-kit/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { enter, errors, input, mountForm, press, REQUIRED, toggle } from '../support/changing-form';

const form = f.defineForm([
  f.group('Contact', [f.email('email', 'E-mail', { required: true, description: 'Private.' })]),
  f.radioList('size', 'Size', { items: { s: 'Small', m: 'Medium' } }),
  f.checkboxList('days', 'Days', { items: [1, 2] }),
  f.checkbox('ship', 'Ship'),
  f.when(f.is('ship', true), [
    f.nested('address', [f.text('street', 'Street'), f.text('city', 'City')]),
  ]),
  f.repeat('items', 'Items', [f.integer('qty', 'Quantity')], { min: 1 }),
  f.hidden('token', { defaultValue: 'abc' }),
  f.submit('send', 'Send'),
]);
const { Pair, Label, Input, Feedback, Description, FormErrors, Fields } = formParts(form);

const mount = (children, props = {}) =>
  mountForm(form, { children, defaultValues: { email: 'a@b.cz' }, ...props });
const blank = { defaultValues: {} };
const names = () =>
  [...document.querySelectorAll('input:not([type=hidden])')].map((it: HTMLInputElement) => it.name);

describe('Pair and Fields', () => {
  it.each(['vertical', 'side-by-side', 'inline'] as const)(
    'draw what the renderer would: %s',
    (mode) => {
      const flat = f.defineForm([
        f.email('email', 'E-mail', { description: 'Private.' }),
        f.checkbox('ship', 'Ship'),
        f.submit('send', 'Send'),
      ]);
      const html = (children) =>
        renderToString(
          <BootstrapForm form={flat} mode={mode}>
            {children}
          </BootstrapForm>,
        );
      expect(
        html(['email', 'ship', 'send'].map((name: never) => <Pair key={name} name={name} />)),
      ).toBe(html(undefined));
      expect(html(<Fields />)).toBe(html(undefined));
    },
  );

  it('leave out the excepted paths, and a group that is then empty', () => {
    mount(<Fields except={['email', 'size', 'days', 'address.street', 'items.0.qty']} />);
    toggle('ship');
    expect(names()).toEqual(['ship', 'address.city']);
    expect(screen.queryByText('Contact')).toBeNull();
  });

  it.each([
    ['address', ['address.street', 'address.city']],
    ['address.city', ['address.city']],
  ])('draw %s only while its condition holds', async (name: never, drawn) => {
    const { submit } = mount(
      <>
        <Pair name="ship" />
        <Pair name={name} />
      </>,
    );
    expect(names()).toEqual(['ship']);
    toggle('ship');
    expect(names()).toEqual(['ship', ...drawn]);
    enter('address.city', 'Brno');
    expect((await submit()).address).toEqual({ street: '', city: 'Brno' });
  });

  it('lay rows out by a function, and keep the rest when one is removed', async () => {
    const { submit } = mount(
      <Pair name="items">{(index) => <Input name={`items.${index}.qty`} />}</Pair>,
      { defaultValues: { email: 'a@b.cz', items: [{ qty: 1 }, { qty: 2 }] } },
    );
    enter('items.1.qty', '7');
    await act(async () => screen.getAllByRole('button', { name: /Remove/ })[0].click());
    expect(names()).toEqual(['items.0.qty']);
    expect(input('items.0.qty')).toHaveValue('7');
    expect((await submit()).items).toEqual([{ qty: 7 }]);
  });

  it('draw nothing for a row that does not exist', () => {
    mount(
      <>
        <Pair name="items.0.qty" />
        <Pair name="items.5.qty" />
      </>,
    );
    expect(names()).toEqual(['items.0.qty']);
  });
});

describe('single pieces', () => {
  it('are tied together wherever they stand', async () => {
    const Deep = () => (
      <p>
        <Input name="email" />
      </p>
    );
    const { submit } = mount(
      <>
        <Feedback name="email" />
        <Description name="email" />
        <Deep />
        <Label name="email" />
      </>,
      blank,
    );
    expect(input('email')).toHaveAccessibleName('E-mail');
    await submit();
    expect(input('email')).toHaveAccessibleDescription(`${REQUIRED} Private.`);
    expect(input('email')).toHaveFocus();
    expect(screen.queryByRole('alert')).toBeNull();
    enter('email', 'a@b.cz');
    expect(errors()).toEqual({});
  });

  it.each([
    [Pair, 'mb-3'],
    [Label, 'form-label'],
    [Input, 'form-control'],
    [Feedback, 'invalid-feedback'],
    [Description, 'form-text'],
  ])('pass extra props to their element: %#', async (Part: typeof Feedback, builtIn) => {
    await mount(<Part name="email" title="extra" className="own" />, blank).submit();
    expect(screen.getByTitle('extra')).toHaveClass(builtIn, 'own');
  });

  it("add an input's ref and handlers to the form's own", async () => {
    const ref = createRef<HTMLInputElement>();
    const onChange = vi.fn();
    const { submit } = mount(
      <>
        <Label name="email">Mail</Label>
        <Input name="email" {...{ ref, onChange }} />
      </>,
    );
    enter('email', 'c@d.cz');
    expect(ref.current).toBe(screen.getByRole('textbox', { name: 'Mail' }));
    expect(onChange).toHaveBeenCalledOnce();
    expect((await submit()).email).toBe('c@d.cz');
  });

  it('draw the items of lists, and a bare button', async () => {
    const { onSubmit } = mount(
      <>
        {[
          ['size', 'm'],
          ['days', 2],
          ['days', 1],
        ].map(([name, item]: never[]) => (
          <p key={item}>
            <Input name={name} item={item} />
            <Label name={name} item={item} />
          </p>
        ))}
        <Input name="send" />
      </>,
    );
    for (const text of ['Medium', '2', '1']) fireEvent.click(screen.getByText(text));
    await press('Send');
    expect(onSubmit.mock.lastCall[0]).toMatchObject({ size: 'm', days: [1, 2] });
  });
});

describe('hidden controls', () => {
  it.each([true, false])('are drawn once with groupHidden: %s', (groupHidden) => {
    mount(<Input name="token" />, { renderer: f.createRenderer({ groupHidden }) });
    expect(new FormData(document.querySelector('form')).getAll('token')).toEqual(['abc']);
  });

  it('need no part', async () => {
    expect((await mount(<Pair name="email" />).submit()).token).toBe('abc');
    expect(input('token')).toHaveValue('abc');
  });
});

describe('an error with no place', () => {
  it.each([
    ['is not drawn', <Pair key="a" name="ship" />],
    ['has no Feedback', <Input key="a" name="email" />],
  ])('joins the form errors when its field %s', async (_, layout) => {
    const { submit, handle } = mount(layout, blank);
    expect(await submit()).toBeUndefined();
    expect(screen.getByRole('alert')).toHaveTextContent(`E-mail: ${REQUIRED}`);
    act(() => handle.setValues({ email: 'a@b.cz' }));
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('shows once, in a FormErrors at any depth', async () => {
    const Footer = () => <FormErrors title="placed" />;
    await mount(<Footer />, blank).submit();
    expect(screen.getByTitle('placed')).toContainElement(screen.getByRole('alert'));
  });
});

it('a part is drawn only while its step is open', async () => {
  const wizard = f.defineForm([
    f.steps([
      f.step('One', [f.text('a', 'A'), f.text('b', 'B')]),
      f.step('Two', [f.text('c', 'C')]),
    ]),
  ]);
  const parts = formParts(wizard);
  render(
    <BootstrapForm form={wizard}>
      <parts.Fields except={['a']} />
      <parts.Pair name="a" />
    </BootstrapForm>,
  );
  enter('a', 'kept');
  await act(async () => screen.getByText('Next').click());
  expect(screen.queryByLabelText('A')).toBeNull();
  await act(async () => screen.getByText('Back').click());
  expect(input('a')).toHaveValue('kept');
});

describe('on a server', () => {
  async function serve(layout) {
    const result = f.withErrors(await f.parseForm(form, { email: 'wrong', items: [{}] }), {
      formErrors: ['Try later.'],
    });
    const page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = renderToString(
      <BootstrapForm form={form} result={result}>
        {layout}
      </BootstrapForm>,
    );
  }

  it('a layout shows what was typed, and each error once', async () => {
    await serve(
      <>
        <Pair name="email" />
        <footer>
          <FormErrors />
        </footer>
      </>,
    );
    expect(input('email')).toHaveValue('wrong');
    expect(Object.keys(errors())).toEqual(['email']);
    expect(screen.getByRole('contentinfo')).toContainElement(screen.getByRole('alert'));
  });

  it('an error that the layout has no place for is shown all the same', async () => {
    await serve(<Input name="email" />);
    expect(screen.getAllByRole('alert').map((alert) => alert.textContent)).toEqual([
      'Try later.',
      expect.stringContaining('Enter an e-mail address'),
    ]);
  });

  it('form errors need no FormErrors', async () => {
    await serve(<Pair name="email" />);
    expect(screen.getByRole('alert')).toHaveTextContent('Try later.');
  });
});

describe('mistakes', () => {
  it.each([
    [<Pair key="a" name={'mail' as never} />, 'no field or button named "mail"'],
    [<Fields key="a" except={['address.zip' as never]} />, 'named "address.zip"'],
    [<Input key="a" name="size" item="xl" />, '"size" is not a list with the item "xl"'],
    [<Label key="a" name="email" item="a" />, '"email" is not a list'],
    [<Label key="a" name="items" />, 'Draw it with <Pair>'],
  ])('are named: %#', (layout, message) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => renderToString(<BootstrapForm form={form}>{layout}</BootstrapForm>)).toThrow(
      message,
    );
  });

  it('a part outside a form says where it belongs', () => {
    expect(() => renderToString(<Pair name="email" />)).toThrow('inside <BootstrapForm>');
  });
});

it('keeps the focus and the text when definition and parts are rebuilt on every render', () => {
  function Page() {
    const rebuilt = f.defineForm([f.text('a', 'A'), f.text('b', 'B')]);
    const parts = formParts(rebuilt);
    return (
      <BootstrapForm form={rebuilt}>
        <parts.Pair name="a" />
        <parts.Fields except={['a']} />
      </BootstrapForm>
    );
  }
  const { rerender } = render(<Page />);
  for (const name of ['a', 'b']) {
    input(name).focus();
    enter(name, 'typed');
    rerender(<Page />);
    expect(input(name)).toHaveFocus();
    expect(input(name)).toHaveValue('typed');
  }
});

it('a piece of a hidden field draws nothing', () => {
  const { handle } = mount(<Input name="address.city" />);
  expect(names()).toEqual([]);
  act(() => handle.setValues({ ship: true }));
  expect(names()).toEqual(['address.city']);
});

it('a stray error names its field, and moves to a Feedback that appears later', () => {
  const { handle } = mount(
    <>
      <FormErrors />
      <Pair name="ship" />
      <Later />
    </>,
  );
  function Later() {
    return useFieldValue(form, 'ship') && <Feedback name="size" />;
  }
  act(() => handle.setErrors({ errors: { size: <b>Sold out.</b> } }));
  expect(screen.getByRole('alert')).toHaveTextContent('Size: Sold out.');
  toggle('ship');
  expect(document.forms[0]).toHaveTextContent('Sold out.');
  expect(document.forms[0]).not.toHaveTextContent('Size: ');
});

it('an Input adds its style to that of the control, and calls a ref', () => {
  const styled = f.defineForm([f.text('a', 'A', { attributes: { style: { top: 1, left: 1 } } })]);
  const parts = formParts(styled);
  const ref = vi.fn();
  mountForm(styled, { children: <parts.Input name="a" style={{ left: 2 }} ref={ref} /> });
  expect(input('a')).toHaveStyle({ top: '1px', left: '2px' });
  expect(ref).toHaveBeenLastCalledWith(input('a'));
});

it('draws a checkbox as a bare input, which takes extra props and can be ticked', () => {
  mount(
    <>
      <Input name="ship" title="Delivery" />
      <Label name="ship" />
      <Pair name="address.street" />
    </>,
  );
  expect(screen.getByLabelText('Ship')).toHaveAttribute('title', 'Delivery');
  expect(document.querySelector('.form-check')).toBeNull();
  fireEvent.click(screen.getByLabelText('Ship'));
  expect(names()).toEqual(['ship', 'address.street']);
});
