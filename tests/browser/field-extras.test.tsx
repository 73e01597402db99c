import { cleanup, render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm, formParts } from 'bootstrap-form-kit/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import manual from '../../docs/controls.md?raw';
import source from '../../src/renderer/features/field-extras.ts?raw';
import { serve } from '../support/served';
import { loadBootstrap } from './support/bootstrap';
import { axeViolations, expectAligned, middleOf, rectOf, showForm, VERSIONS } from './support/page';
import { translatePage } from './support/translator';

const items = ['S', 'M', 'L'];
const size = (options?) => f.radioList('size', 'Size', { items, buttons: true, ...options });
const days = (options?) =>
  f.checkboxList('days', 'Days', {
    items: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'],
    buttons: true,
    ...options,
  });
const price = f.money('price', 'Price', { currency: 'EUR' });
const password = f.password('password', 'Password', { reveal: true });
const counted = (defaultValue, name = 'headline') =>
  f.text(name, 'Headline', { counter: true, rules: [f.maxLength(5)], defaultValue });
const { Input, Label } = formParts(f.defineForm([size()]));
const byHand = items.map((item) => [
  <Input key="i" name="size" item={item} />,
  <Label key="l" name="size" item={item} />,
]);

const button = (text) => screen.getByText(text).closest('label');
const field = (label) => screen.getByLabelText<HTMLInputElement>(label);

function styleOf(element) {
  getComputedStyle(element).getPropertyValue('color');
  for (const animation of document.getAnimations()) animation.finish();
  return getComputedStyle(element);
}

const looksChosen = () =>
  items.filter((it) => styleOf(button(it)).backgroundColor !== 'rgba(0, 0, 0, 0)');
const hasRing = () => items.filter((it) => styleOf(button(it)).boxShadow !== 'none');
const isInSight = (input) => styleOf(input).clip === 'auto';

describe.each(VERSIONS)('Bootstrap %i', (version) => {
  describe('toggle buttons', () => {
    it.each([
      ['its own layout', undefined],
      ['a manual layout', byHand],
    ])('show the choice and the focus, by mouse and keyboard, in %s', async (_, children) => {
      const { form, values } = showForm([size({ defaultValue: 'S' })], { version, children });
      expect(isInSight(field('S'))).toBe(false);
      await userEvent.click(button('M'));
      await userEvent.unhover(button('M'));
      expect(looksChosen()).toEqual(['M']);
      await userEvent.keyboard('{ArrowRight}');
      expect([looksChosen(), hasRing()]).toEqual([['L'], ['L']]);
      expect(await values()).toEqual({ size: 'L' });
      field('L').blur();
      form.reset();
      await expect.poll(looksChosen).toEqual(['S']);
      expect(hasRing()).toEqual([]);
    });

    it('are ticked with the space bar, and take the focus with an error', async () => {
      const { refuse, values } = showForm([days({ required: true })], { version });
      const before = styleOf(button('Friday')).borderTopColor;
      await refuse();
      await expect.poll(() => document.activeElement).toBe(field('Monday'));
      expect(styleOf(button('Friday')).borderTopColor).not.toBe(before);
      await userEvent.keyboard(' {Tab}{Tab} ');
      expect(await values()).toEqual({ days: ['Monday', 'Wednesday'] });
    });

    it('show and send a read-only choice', async () => {
      const { form } = showForm([size({ defaultValue: 'M', readOnly: true })], { version });
      expect(looksChosen()).toEqual(['M']);
      for (const it of items) expect(+styleOf(button(it)).opacity).toBeLessThan(1);
      expect(new FormData(form).getAll('size')).toEqual(['M']);
    });

    it('show the choice without JavaScript, and keep it through hydration', async () => {
      loadBootstrap(version);
      vi.spyOn(console, 'error');
      const hydrate = serve(
        <BootstrapForm form={f.defineForm([size({ defaultValue: 'S' })])} version={version} />,
      );
      await userEvent.click(button('L'));
      await userEvent.unhover(button('L'));
      expect([isInSight(field('L')), looksChosen()]).toEqual(
        version === 4 ? [true, []] : [false, ['L']],
      );
      expect(new FormData(document.forms[0]).get('size')).toBe('L');
      hydrate();
      expect([isInSight(field('L')), looksChosen()]).toEqual([false, ['L']]);
      expect(console.error).not.toHaveBeenCalled();
    });

    it.each(['sm', undefined, 'lg'])(
      'of size %s are joined, and in line with their label',
      (own) => {
        showForm([size({ size: own })], { version, mode: 'side-by-side' });
        expectAligned([rectOf(button('S')).right, rectOf(button('M')).left]);
        expectAligned([middleOf(screen.getByText('Size')), middleOf(screen.getByText('S'))]);
        expect(rectOf(button('S')).height).toBeCloseTo({ sm: 31, lg: 48 }[own] ?? 38, 0);
      },
    );

    it('wrap on a phone', async () => {
      await page.viewport(320, 600);
      onTestFinished(() => page.viewport(1200, 900));
      showForm([days()], { version });
      expect(rectOf(button('Friday')).top).toBeGreaterThan(rectOf(button('Monday')).top);
      expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
    });
  });

  it('puts the currency on the side of the locale, and tidies the amount as it is left', async () => {
    showForm([price], { version });
    expectAligned([rectOf(screen.getByText('€')).right, rectOf(field('Price')).left]);
    cleanup();
    showForm([price, password], { version, locale: de });
    expectAligned([rectOf(screen.getByText('€')).left, rectOf(field('Price')).right]);
    await userEvent.type(field('Price'), '124,5{ArrowLeft}{ArrowLeft}{ArrowLeft}3');
    expect([field('Price').value, field('Price').selectionStart]).toEqual(['1234,5', 3]);
    await userEvent.tab();
    expect(field('Price').value).toBe('1.234,50');
  });

  it('shows a password by keyboard, keeps the focus, and hides it before it is sent', async () => {
    const types = [];
    showForm([password, f.submit('send', 'Send')], {
      version,
      onSubmit: () => void types.push(field('Password').type),
    });
    await userEvent.type(field('Password'), 'secret{Tab}{Enter}');
    expect(screen.getByRole('button', { name: 'Hide password' })).toHaveFocus();
    expectAligned([rectOf(document.activeElement).left, rectOf(field('Password')).right]);
    expect([field('Password').type, field('Password').value, types]).toEqual([
      'text',
      'secret',
      [],
    ]);
    await userEvent.click(screen.getByText('Send'));
    await expect.poll(() => types).toEqual(['password']);
  });

  it('counts under the input, in the colour of an error once there is too much', async () => {
    const { refuse } = showForm([counted('abcde')], { version });
    const counter = screen.getByText('0 characters left');
    const within = styleOf(counter).color;
    expect(rectOf(counter).top).toBeGreaterThanOrEqual(rectOf(field('Headline')).bottom);
    await userEvent.type(field('Headline'), 'f');
    await refuse();
    expect(counter).toHaveTextContent('1 character too many');
    expect(styleOf(counter).color).toBe(styleOf(screen.getByText(/^Enter at most/)).color);
    expect(styleOf(counter).color).not.toBe(within);
  });

  it('keeps changing on a translated page', async () => {
    const nodes = [counted('a'), password, price, size({ required: true })];
    const { form, refuse } = showForm(nodes, { version });
    const [headline, reveal] = [field('Headline'), screen.getByRole('button')];
    translatePage(form);
    await userEvent.type(headline, 'b');
    await userEvent.click(reveal);
    expect(form).toHaveTextContent(/3 characters left.*Hide/);
    await refuse();
    await userEvent.click(button('M'));
    expect(form.querySelector('.invalid-feedback')).toBeNull();
  });
});

describe('Bootstrap 5', () => {
  it('is readable in the dark theme', async () => {
    document.documentElement.dataset.bsTheme = 'dark';
    onTestFinished(() => void delete document.documentElement.dataset.bsTheme);
    const { form } = showForm([
      days({ defaultValue: ['Monday'] }),
      password,
      price,
      counted('abcdef'),
    ]);
    expect(await axeViolations(form, 5)).toEqual([]);
  });

  it('runs from the right on such a page', () => {
    showForm([size(), price], { rtl: true });
    expectAligned([rectOf(button('S')).left, rectOf(button('M')).right]);
    expectAligned([rectOf(screen.getByText('€')).left, rectOf(field('Price')).right]);
  });

  it.each([
    ['Price', f.money('x', 'Price', { currency: 'EUR', as: 'string' })],
    ['Password', password],
    ['Headline', counted('')],
  ])('floats the label %s once there is text', async (label, node) => {
    showForm([node], { renderer: f.createRenderer({ floatingLabels: true }) });
    expect(styleOf(screen.getByText(label)).transform).toBe('none');
    await userEvent.type(field(label), '5{Tab}');
    expect(styleOf(screen.getByText(label)).transform).not.toBe('none');
  });

  it('takes a local time from the keyboard, and refuses half of one', async () => {
    const defaultValue = new Date(2024, 6, 1, 10, 30, 15);
    const { values, refuse } = showForm([
      f.dateTime('at', 'At', { timeZone: 'local', defaultValue }),
    ]);
    field('At').focus();
    await userEvent.keyboard('1231');
    expect(await values()).toEqual({ at: new Date(2024, 11, 31, 10, 30).toISOString() });
    await userEvent.keyboard('{Backspace}');
    await refuse();
    await userEvent.keyboard('2025');
    expect(await values()).toEqual({ at: new Date(2025, 11, 31, 10, 30).toISOString() });
  });
});

describe('the slots', () => {
  const SLOTS = [...source.matchAll(/\/\*\* (.*) \*\/\s+(\w+)\?: (\w+);/g)].map(
    ([, tooltip, name, type]) => ({
      name,
      tooltip,
      isModifier: type === 'ModifierConfig',
    }),
  );

  it('stand in the manual, each with its tooltip', () => {
    const rows = [...manual.split('\n## Slots')[1].matchAll(/^\| `(\w+)`( †)? *\| (.*?) *\|$/gm)];
    expect(rows.map(([, name, mark, tooltip]) => ({ name, tooltip, isModifier: !!mark }))).toEqual(
      SLOTS,
    );
  });

  it.each(SLOTS)('$name is drawn and obeys its config', async ({ name }) => {
    const renderer = f.createRenderer({
      version: 4,
      config: { [name]: { classAdd: 'own', attributes: { lang: 'cs' } } },
    });
    const nodes = [
      size({ required: true }),
      days({ readOnly: true, defaultValue: ['Monday'] }),
      price,
      password,
      counted(''),
      counted('abcdef', 'long'),
    ];
    const local = f.defineForm([f.dateTime('at', 'At', { timeZone: 'local' })]);
    serve(<BootstrapForm form={local} renderer={renderer} />);
    render(
      <BootstrapForm form={f.defineForm([size()])} renderer={renderer}>
        {byHand}
      </BootstrapForm>,
    );
    await showForm(nodes, { version: 4, renderer }).refuse();
    await expect.poll(() => document.querySelector('.own[lang=cs]')).not.toBeNull();
    expect(renderer.resolve(name).classes).toContain('own');
  });
});
