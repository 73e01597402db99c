import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { en } from 'bootstrap-form-kit/locales';
import { BootstrapForm, useDraft } from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { edit } from '../support/editing';
import { serve } from '../support/served';

/** In Prague, the second time that the clocks show 2:30. */
const MOMENT = '2024-10-27T01:30:15.123456Z';
const input = (index = 0) => screen.getAllByLabelText<HTMLInputElement>(/^At/)[index];
const type = (value, index?) => fireEvent.input(input(index), { target: { value } });
const moveTo = (zone) => {
  const real = new Intl.DateTimeFormat().resolvedOptions();
  vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({
    ...real,
    timeZone: zone,
  });
};

/** What a server in another zone makes of the page's post. */
async function posted(form, options?) {
  const data = new FormData(document.forms[0]);
  moveTo('Asia/Tokyo');
  const result = await f.parseForm(f.defineForm(form), data, options);
  moveTo('Europe/Prague');
  return result;
}

beforeEach(() => {
  moveTo('Europe/Prague');
  vi.spyOn(console, 'error');
  sessionStorage.clear();
});

afterEach(() => expect(console.error).not.toHaveBeenCalled());

const asIso = (text) => text;
const asTyped = (text) => text.replace(/(\d+)-0?(\d+)-0?(\d+)T0?/, '$3.$2.$1 ');

describe.each([
  ['dateTime', 'Europe/Prague', asIso],
  ['dateTime', 'local', asIso],
  ['formattedDateTime', 'Europe/Prague', asTyped],
  ['formattedDateTime', 'local', asTyped],
])('%s in %s', (kind, timeZone, spelt) => {
  const at = (options?) => f[kind]('at', 'At', { timeZone, ...options });

  it.each([MOMENT, '9999-12-31T23:00:00.000Z'])(
    'leaves %s alone, and so does a server',
    async (moment) => {
      const record = { at: moment };
      const page = edit([at()], record);
      expect(input().value).not.toBe('');
      expect(page.form.isDirty()).toBe(false);
      expect(await page.save()).toEqual({ values: record, changes: {} });
      expect((await posted([at()])).values).toEqual(record);
      expect((await posted([at()], { defaultValues: record })).changes).toEqual({});
    },
  );

  it('gives an edit as a moment, and the stored one when it is undone or reset', async () => {
    const page = edit([at()], { at: MOMENT });
    expect(input().value).toBe(spelt('2024-10-27T02:30'));
    type(spelt('2024-10-27T02:45'));
    expect(page.form.getChanges()).toEqual({ at: '2024-10-27T01:45:00.000Z' });
    expect((await posted([at()])).values).toEqual({ at: '2024-10-27T01:45:00.000Z' });
    type('');
    expect(page.form.getChanges()).toEqual({ at: null });
    type(spelt('2024-10-27T02:30'));
    expect([page.form.isDirty(), page.form.getValues()]).toEqual([false, { at: MOMENT }]);
    input().value = spelt('2024-07-01T12:00');
    act(() => expect(page.form.getValues()).toEqual({ at: '2024-07-01T10:00:00.000Z' }));
    act(() => page.form.reset());
    expect(input().value).toBe(spelt('2024-10-27T02:30'));
  });

  it('refuses a skipped time on both sides, and leaves it standing', async () => {
    const page = edit([at()]);
    type(spelt('2024-03-31T02:30'));
    await page.save();
    const { errors } = await posted([at()]);
    expect(errors.at[0]).toMatch(/skip this time in Europe\/Prague/);
    expect(input()).toHaveAccessibleDescription(errors.at[0]);
    expect(input().value).toBe(spelt('2024-03-31T02:30'));
  });

  it('tells apart moments that look the same, from new defaults and from code', async () => {
    const page = edit([at()], { at: MOMENT });
    const record = { at: '2024-10-27T00:30:45.000Z' };
    page.refetch(record);
    expect(await page.save()).toEqual({ values: record, changes: {} });
    act(() => page.form.setValue('at', new Date('2024-10-27T01:30:00Z')));
    const changes = { at: '2024-10-27T01:30:00.000Z' };
    expect(page.form.getChanges()).toEqual(changes);
    expect((await posted([at()], { defaultValues: record })).changes).toEqual(changes);
  });

  it('keeps an edit through new defaults, and through a draft that is opened elsewhere', () => {
    const use = (form) => useDraft(form, 'draft');
    const page = edit([at()], { at: MOMENT }, { use });
    type(spelt('2024-10-27T02:45'));
    page.refetch({ at: '2020-01-01T00:00:00Z' });
    page.unmount();
    moveTo('America/New_York');
    expect(edit([at()], {}, { use }).form.getValues()).toEqual({ at: '2024-10-27T01:45:00.000Z' });
    expect(input().value).toBe(
      spelt(timeZone === 'local' ? '2024-10-26T21:45' : '2024-10-27T02:45'),
    );
  });

  it.each(['dotted', 'brackets'])(
    'keeps the seconds of each row, with %s names',
    async (nameStyle) => {
      const nodes = [f.table('rows', 'Rows', [f.nested('when', [at()])], { sortable: true })];
      const rows = [MOMENT, '2024-10-27T00:30:59.000Z'].map((it) => ({ when: { at: it } }));
      edit(nodes, { rows }, { nameStyle });
      await userEvent.click(screen.getAllByRole('button', { name: /down/i })[0]);
      expect((await posted(nodes)).values).toEqual({ rows: [rows[1], rows[0]] });
    },
  );

  it('takes cells that are pasted into a table', () => {
    const page = edit([f.table('rows', 'Rows', [at()], { min: 1 })]);
    fireEvent.paste(input(), { clipboardData: { getData: () => `13.7.2024 12:00\n${MOMENT}` } });
    expect(page.form.getValues().rows).toEqual([
      { at: '2024-07-13T10:00:00.000Z' },
      { at: MOMENT },
    ]);
    expect(input(1).value).toBe(spelt('2024-10-27T02:30'));
  });

  it('follows another field', () => {
    const defaultValue = f.derive(['from'], (from) => from);
    const page = edit([f.hidden('from'), at({ defaultValue })], { from: MOMENT });
    expect([input().value, page.form.getValues().at]).toEqual([spelt('2024-10-27T02:30'), MOMENT]);
    act(() => page.form.setValue('from', ''));
    expect([input().value, page.form.getValues().at]).toEqual(['', null]);
  });

  it('gives a widget moments, and posts nothing while it is disabled', async () => {
    const widget = ({ id, value, onChange }) => (
      <input id={id} value={value} onChange={(it) => onChange(new Date(it.target.value))} />
    );
    const page = edit([at({ widget })], { at: MOMENT });
    expect(input().value).toBe(MOMENT);
    type('2024-07-01T10:00:15Z');
    expect((await posted([at()])).values).toEqual({ at: '2024-07-01T10:00:15.000Z' });
    page.redefine([at({ disabled: true })]);
    expect([...new FormData(document.forms[0]).keys()].join()).not.toMatch(/(\b|_)at\b/);
  });

  it('is plain text on its clock', () => {
    const page = edit(
      [at({ prefix: 'from', suffix: <b>x</b> })],
      { at: MOMENT },
      { plaintext: true },
    );
    expect(screen.getByText(/^from (Oct 27, 2024,|27.10.2024) 2:30( AM)?$/)).toBeVisible();
    page.refetch({ at: '9999-12-31T23:00:00Z' });
    expect(screen.getByText(/10000-01-01T00:00/)).toBeVisible();
    page.refetch({});
    expect(screen.getByText('—')).toBeVisible();
  });

  describe('rendered on a server in another zone', () => {
    const nodes = [at({ rules: [f.min('2024-01-01T00:00Z')] })];
    const onSubmit = vi.fn();
    const served = timeZone === 'local' ? '2024-10-27T01:30' : '2024-10-27T02:30';

    function servePage(props?) {
      const form = f.defineForm(nodes);
      moveTo('Asia/Tokyo');
      const hydrate = serve(
        <BootstrapForm {...{ form, onSubmit }} defaultValues={{ at: MOMENT }} {...props} />,
      );
      moveTo('Europe/Prague');
      return hydrate;
    }

    it('works without JavaScript, and says so where it is in UTC', async () => {
      servePage();
      expect(input().value).toBe(spelt(served));
      expect(input()).toHaveAccessibleDescription(timeZone === 'local' ? 'UTC' : '');
      expect((await posted(nodes)).values).toEqual({ at: MOMENT });
      input().value = spelt(served.replace(':30', ':45'));
      expect((await posted(nodes)).values).toEqual({ at: '2024-10-27T01:45:00.000Z' });
    });

    it('moves to the visitor’s clock with no change, in the same element', async () => {
      const onChange = vi.fn();
      const hydrate = servePage({ onChange });
      const element = input();
      hydrate();
      expect(input()).toBe(element);
      expect(input().value).toBe(spelt('2024-10-27T02:30'));
      expect(screen.queryByText('UTC')).toBeNull();
      expect(onChange).not.toHaveBeenCalled();
      expect((await posted(nodes)).values).toEqual({ at: MOMENT });
      type(spelt('2024-07-01T12:00'));
      expect(onChange.mock.lastCall[0]).toEqual({ at: '2024-07-01T10:00:00.000Z' });
    });

    it('takes what was typed before hydration on the clock that was shown', async () => {
      const hydrate = servePage();
      input().value = spelt(timeZone === 'local' ? '2024-07-01T10:00' : '2024-07-01T12:00');
      hydrate();
      expect(input().value).toBe(spelt('2024-07-01T12:00'));
      expect((await posted(nodes)).values).toEqual({ at: '2024-07-01T10:00:00.000Z' });
    });

    it('shows a refused time as it was typed, with its error', async () => {
      edit(nodes);
      type(spelt('2023-07-01T12:00'));
      const result = await posted(nodes);
      cleanup();
      servePage({ result })();
      expect(input().value).toBe(spelt('2023-07-01T12:00'));
      expect(input()).toHaveAccessibleDescription(/2024,? 1:00/);
    });

    it('hydrates as plain text', () => {
      const hydrate = servePage({ plaintext: true });
      expect(
        screen.getByText(timeZone === 'local' ? /1:30( AM)? UTC$/ : /2:30( AM)?$/),
      ).toBeVisible();
      hydrate();
      expect(screen.getByText(/2:30( AM)?$/)).toBeVisible();
    });
  });
});

describe('a moment', () => {
  const timeZone = 'local';
  const rules = [f.between('2024-01-01T00:00Z', '2024-12-31')];

  it('gives the picker its limits on its clock', () => {
    edit([f.dateTime('at', 'At', { timeZone, rules })]);
    expect([input().min, input().max]).toEqual(['2024-01-01T01:00', '2024-12-31T23:59']);
  });

  it('is not put back by the browser into a page that is in UTC', () => {
    edit([f.dateTime('at', 'At', { timeZone })]);
    expect(input()).toHaveAttribute('autocomplete', 'off');
  });

  it('is in UTC where the browser does not know its own zone', () => {
    moveTo('Etc/Unknown');
    edit([f.dateTime('at', 'At', { timeZone })], { at: MOMENT });
    expect(input().value).toBe('2024-10-27T01:30');
  });

  it.each([
    [rules, '2024-01-01T01:00'],
    [[], ''],
  ])('opens the calendar on its clock, and takes the choice so', async (rules, min) => {
    const page = edit([f.formattedDateTime('at', 'At', { timeZone, rules })], { at: MOMENT });
    const picker = document.querySelector<HTMLInputElement>('[type=datetime-local]');
    await userEvent.click(screen.getByRole('button'));
    expect([picker.value, picker.min]).toEqual(['2024-10-27T02:30', min]);
    fireEvent.change(picker, { target: { value: '2024-07-01T12:00' } });
    expect([input().value, page.form.getValues().at]).toEqual([
      '1.7.2024 12:00',
      '2024-07-01T10:00:00.000Z',
    ]);
  });

  it('stays as it is typed, until the language changes', async () => {
    const form = f.defineForm([f.formattedDateTime('at', 'At', { timeZone, picker: false })]);
    const { rerender } = render(<BootstrapForm form={form} locale={{ ...en }} />);
    await userEvent.type(input(), '01.07.2024 09:05');
    rerender(<BootstrapForm form={form} locale={{ ...en }} />);
    await userEvent.tab();
    expect(input().value).toBe('01.07.2024 09:05');
    rerender(<BootstrapForm form={form} locale={{ ...en, dateTimeFormat: 'M/d/yyyy h:mm a' }} />);
    expect(input().value).toBe('7/1/2024 9:05 AM');
  });
});
