import { fireEvent, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { enter, input } from '../../support/changing-form';
import { everyControl, failing } from '../support/controls';
import { htmlErrors } from '../support/html';
import { axeViolations, expectAligned, LOOKS, rectOf, showForm } from '../support/page';
import { translatePage } from '../support/translator';
import { everything, invoice, product } from './nodes';

const click = (name) => fireEvent.click(screen.getByRole('button', { name }));

function pasteTooMuch() {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', 'A\t1\t2\t2\tmore');
  fireEvent(input('items.0.sku'), new ClipboardEvent('paste', { clipboardData, bubbles: true }));
}

async function reachReview() {
  enter('ean', '1');
  enter('items.0.sku', 'A');
  click(/^next$/i);
  await screen.findByRole('button', { name: 'Change (Order)' });
}

describe.each([
  ...LOOKS,
  { version: 5, mode: 'vertical', 'data-bs-theme': 'dark', className: 'bg-body text-body' },
])('Bootstrap $version, $mode (%#)', (look) => {
  async function expectSound(form) {
    expect(await axeViolations(form, look.version)).toEqual([]);
    expect(await htmlErrors(form.outerHTML)).toEqual([]);
  }

  test('every node passes axe and html-validate: fresh, refused, after a paste and reviewed', async () => {
    const { form, refuse } = showForm(everything, look);
    await expectSound(form);
    pasteTooMuch();
    await refuse();
    await screen.findByRole('alert');
    await expectSound(form);
    await reachReview();
    await expectSound(form);
  });

  test('so do a plaintext and a disabled form', async () => {
    for (const state of ['plaintext', 'disabled'])
      await expectSound(showForm(everything, { ...look, [state]: true }).form);
  });

  test('the review is as wide as the form, and its answers line up', async () => {
    const { form } = showForm(everything, look);
    await reachReview();
    expectAligned(
      [form, screen.getByText('Order', { selector: 'div' }).parentElement].map(
        (it) => rectOf(it).width,
      ),
      3,
    );
    expectAligned([...form.querySelectorAll('dd:not(:has(dl))')].map((it) => rectOf(it).left));
  });
});

test.each(LOOKS.filter(({ mode }) => mode === 'inline'))(
  'a table of Bootstrap $version with every control, a group and a list passes both',
  async (look) => {
    const inner = [
      f.group('G', [f.text('g', 'G')]),
      f.repeat('l', 'L', [f.text('x', 'X')], { min: 1 }),
      f.content('Text'),
    ];
    const { form, refuse } = showForm(
      [f.table('r', 'R', [...everyControl(failing), ...inner], { min: 1 })],
      look,
    );
    await refuse();
    expect(await axeViolations(form, look.version)).toEqual([]);
    expect(await htmlErrors(form.outerHTML)).toEqual([]);
  },
);

test('right to left, a minus stays before its digits', async () => {
  const { form } = showForm(everything, { rtl: true });
  function expectMinusFirst(element) {
    const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
    const [minus, digit] = [0, text.length - 1].map((at) => {
      const range = document.createRange();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return rectOf(range);
    });
    expect(minus.left).toBeLessThan(digit.left);
    expect(rectOf(element).right - digit.right).toBeLessThan(15);
  }
  form.querySelectorAll('output').forEach(expectMinusFirst);
  await reachReview();
  expectMinusFirst([...form.querySelectorAll('dd')].at(-1));
});

describe('on a translated page', () => {
  const shown = (element) => element.textContent.toLowerCase();

  test('counts, amounts and the names of rows still change', async () => {
    const { form, refuse } = showForm([product, ...invoice]);
    const acts = [
      refuse,
      () => enter('items.0.qty', '-3'),
      () => click('Duplicate (Row 1)'),
      () => enter('items.1.qty', '5'),
      () => click('Move up (Row 2)'),
    ];
    for (const act of acts) {
      translatePage();
      await act();
    }
    expect([...form.querySelectorAll('output')].map(shown)).toEqual(['-10', '6', '-€4.00']);
    expect(shown(input('items.0.qty').labels[0])).toBe('quantity (row 1)');
    expect(shown(screen.getAllByRole('tab')[1])).toBe('stock1 (1 error)');
    translatePage();
    enter('ean', '1');
    pasteTooMuch();
    await waitFor(() => expect(shown(screen.getAllByRole('tab')[1])).toBe('stock'));
    translatePage();
    await userEvent.click(screen.getByRole('button', { name: 'HIDE' }));
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('the review follows a change', async () => {
    const { form } = showForm(everything);
    await reachReview();
    translatePage();
    enter('name', 'Tea');
    expect(shown(form.querySelector('dd dd'))).toBe('tea');
    translatePage();
    click('Change (Order)');
    await waitFor(() => expect(input('items.0.sku')).toBeVisible());
    translatePage();
    await reachReview();
  });
});
