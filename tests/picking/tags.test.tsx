import { fireEvent, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { expect, it } from 'vitest';
import { button, labelled } from '../support/changing-form';
import { edit } from '../support/editing';
import { entries, messages, textsOf } from '../support/picking';

const box = () => labelled(/^X/);
const show = (options?, record?) =>
  edit([f.tags('x', 'X', options), f.submit('send', 'Send')], record);

it('adds a tag at Enter, at a comma of any script and on leaving, each once', async () => {
  const page = show();
  await user.type(box(), ' a {Enter}b,c，d、e،a,, f g{Tab}');
  expect([entries(), box().value]).toEqual([['a', 'b', 'c', 'd', 'e', 'f g'], '']);
  expect(page.onSubmit).not.toHaveBeenCalled();
  await user.type(box(), '{Enter}');
  expect(page.onSubmit.mock.lastCall[0]).toEqual({ x: entries() });
});

it.each([
  ['b, c\r\nd\te\n', ['ab', 'c', 'd', 'e'], ''],
  ['b, c', ['ab', 'c'], ''],
  ['b c', [], 'ab c'],
])('takes a paste of %j', async (text, tags, left) => {
  show();
  await user.type(box(), 'a');
  await user.paste(text);
  expect([entries(), box().value]).toEqual([tags, left]);
});

it('counts text that is still typed, and shows it as a tag once it is saved', async () => {
  const page = show({ required: true }, { x: ['a'] });
  await user.type(box(), 'b');
  expect((await page.save()).changes).toEqual({ x: ['a', 'b'] });
  expect((await page.post()).values).toEqual({ x: ['a', 'b'] });
  page.refetch({ x: ['a', 'b'] });
  expect(page.form.isDirty()).toBe(false);
  await user.tab();
  expect(entries()).toEqual(['a', 'b']);
});

it('waits for an input method to finish', () => {
  show();
  fireEvent.input(box(), { target: { value: 'とうきょう、' }, isComposing: true });
  expect([entries(), box().value]).toEqual([[], 'とうきょう、']);
  fireEvent.input(box(), { target: { value: '東京、大' }, isComposing: true });
  fireEvent.compositionEnd(box());
  expect([entries(), box().value]).toEqual([['東京'], '大']);
});

it('leaves saved tags as they are, with their commas', async () => {
  const page = show({}, { x: ['Smith, Jo', 'a\r\nb', 2024] });
  const unchanged = { values: { x: ['Smith, Jo', 'a\nb', '2024'] }, changes: {} };
  expect(await page.save()).toEqual(unchanged);
  expect(await page.post()).toMatchObject(unchanged);
});

it('counts another order as a change', async () => {
  const page = show({}, { x: ['a', 'b'] });
  await user.click(button('Remove a'));
  await user.keyboard('a,');
  expect(page.form.getChanges()).toEqual({ x: ['b', 'a'] });
});

it('offers suggestions, and takes other text too', async () => {
  show({ suggestions: ['React', 'Redux', 'Vue'] });
  await user.type(box(), 're');
  expect(textsOf('option')).toEqual(['React', 'Redux']);
  await user.keyboard('{ArrowDown}{Enter}vu{Enter}zz');
  expect([entries(), screen.queryByRole('listbox')]).toEqual([['React', 'vu'], null]);
});

it('is required and counted as a list', async () => {
  const page = show({ required: true, rules: [f.maxLength(1), f.noneOf(['b'], 'Not {value}.')] });
  await user.type(box(), ' \u200b');
  await page.save();
  expect(messages()).toEqual(['Fill in this field.']);
  await user.type(box(), '{Backspace}b');
  expect(messages()).toEqual(['Not b.']);
  await user.keyboard(',c');
  expect(messages()).toEqual(['Choose at most 1.']);
  expect(box()).not.toBeRequired();
});

it('cannot be changed while it is readOnly', async () => {
  show({ readOnly: true, suggestions: ['b'] }, { x: ['a'] });
  await user.type(box(), '{Backspace}{ArrowDown}');
  await user.paste('c, d');
  expect([entries(), textsOf('option'), button('Remove a')]).toEqual([['a'], [], null]);
});
