import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { describe, expect, test, vi } from 'vitest';
import { enter, errors, mountForm, press, REQUIRED, toggle, wait } from '../support/changing-form';

test.each([
  ['text', f.equals, 'a', 'a', 'b'],
  ['text', f.notEquals, 'a', 'b', 'a'],
  ['number', f.min, '5', '5', '6'],
  ['number', f.max, '5', '5', '4'],
  ['number', f.multipleOf, '6', '3', '4'],
  ['number', (ref) => f.between(0, ref), '5', '5', '4'],
  ['date', f.min, '2024-02-01', '2024-02-01', '2024-02-02'],
])(
  'the error of a %s rule comes and goes with its ref (%#)',
  async (kind, rule, own, good, bad) => {
    const { submit } = mountForm(
      f.defineForm([
        f.text('unrelated', 'Unrelated', { required: true }),
        f[kind]('other', 'Other'),
        f[kind]('own', 'Own', { rules: [rule(f.ref('other'))] }),
      ]),
    );
    enter('own', own);
    enter('other', good);
    await submit();
    expect(Object.keys(errors())).toEqual(['unrelated']);
    enter('other', bad);
    expect(Object.keys(errors())).toEqual(['unrelated', 'own']);
    enter('other', good);
    expect(Object.keys(errors())).toEqual(['unrelated']);
  },
);

test('a message follows its limit, and an empty limit is none', () => {
  mountForm(
    f.defineForm([
      f.integer('size', 'Size'),
      f.text('code', 'Code', { rules: [f.minLength(f.ref('size'))] }),
    ]),
    { validateOn: 'change' },
  );
  enter('code', 'ab');
  enter('size', '3');
  expect(errors()).toEqual({ code: 'Enter at least 3 characters.' });
  enter('size', '4');
  expect(errors()).toEqual({ code: 'Enter at least 4 characters.' });
  enter('size', '');
  expect(errors()).toEqual({});
});

test('onlyIf follows its condition, but shows nothing on a field not yet checked', async () => {
  const rules = [f.onlyIf(f.is('strict', true), [f.filled(), f.digits()])];
  const { submit } = mountForm(
    f.defineForm([f.checkbox('strict', 'Strict'), f.text('code', 'Code', { rules })]),
    { validateOn: 'change' },
  );
  toggle('strict');
  expect(errors()).toEqual({});
  await submit();
  expect(errors()).toEqual({ code: REQUIRED });
  enter('code', 'x');
  expect(errors()).toEqual({ code: 'Enter digits only.' });
  toggle('strict');
  expect(errors()).toEqual({});
});

describe("the form's validate", () => {
  const define = (validate) =>
    f.defineForm([f.integer('a', 'A', { required: true }), f.integer('b', 'B')], { validate });
  const limit = ({ a, b }) =>
    a + b > 10 ? { errors: { b: `${a + b} is too much.` }, formErrors: ['Refused.'] } : undefined;
  const tooMuch = { defaultValues: { a: 6, b: 6 } };

  test('runs once every field passes, with typed values, on both sides', async () => {
    const validate = vi.fn(async (values) => limit(values));
    const { submit } = mountForm(define(validate), { defaultValues: { b: 6 } });
    await submit();
    expect(validate).not.toHaveBeenCalled();
    enter('a', '6');
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual({ b: '12 is too much.' });
    expect(screen.getByRole('alert')).toHaveTextContent('Refused.');
    expect(await f.parseForm(define(limit), { a: '6', b: '6' })).toMatchObject({
      errors: { b: ['12 is too much.'] },
      formErrors: ['Refused.'],
    });
  });

  test('its errors follow the other fields until they clear', async () => {
    vi.useFakeTimers();
    const validate = vi.fn(limit);
    const { submit } = mountForm(define(validate), tooMuch);
    await submit();
    enter('a', '');
    await wait(300);
    expect(validate).toHaveBeenCalledOnce();
    enter('a', '7');
    enter('a', '5');
    await wait(300);
    expect(errors()).toEqual({ b: '11 is too much.' });
    enter('a', '4');
    await wait(300);
    expect(errors()).toEqual({});
    expect(screen.queryByText('Refused.')).toBeNull();
    enter('a', '3');
    await wait(300);
    expect(validate).toHaveBeenCalledTimes(3);
  });

  test('a recheck that is out of date is dropped', async () => {
    vi.useFakeTimers();
    const slowly = (values) =>
      new Promise((resolve) => setTimeout(() => resolve(limit(values)), values.a === 9 ? 1000 : 0));
    const { handle } = mountForm(define(slowly), tooMuch);
    act(() => void handle.submit());
    await wait(1);
    enter('a', '9');
    await wait(300);
    enter('a', '1');
    await wait(2000);
    expect(errors()).toEqual({});
  });

  test('a reset ends the rechecks', async () => {
    vi.useFakeTimers();
    const { submit, handle } = mountForm(define(limit), tooMuch);
    await submit();
    enter('a', '9');
    act(() => handle.reset());
    await wait(300);
    expect(errors()).toEqual({});
  });
});

describe('several submit buttons', () => {
  const article = f.defineForm([
    f.text('title', 'Title', { required: true }),
    f.integer('words', 'Words', { required: true }),
    f.nested('author', [f.text('name', 'Name', { required: true })]),
    f.buttons([
      f.submit('publish', 'Publish'),
      f.submit('schedule', 'Schedule'),
      f.submit('preview', 'Preview', { validate: ['title', 'author', 'author.name'] }),
      f.submit('draft', 'Draft', { validate: false }),
    ]),
  ]);
  const complete = { title: 'Hi', words: 2, author: { name: 'Jo' } };
  const by = (submitter) => expect.objectContaining({ submitter });

  test('the handler is told which was pressed', async () => {
    const { onSubmit, onPartialSubmit } = mountForm(article, { defaultValues: complete });
    await press('Schedule');
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith(complete, by('schedule'));
    expect(onPartialSubmit).not.toHaveBeenCalled();
  });

  test('a list of names checks those alone, and never reaches onSubmit', async () => {
    const { onSubmit, onPartialSubmit } = mountForm(article);
    await press('Preview');
    expect(errors()).toEqual({ title: REQUIRED, 'author.name': REQUIRED });
    expect(onPartialSubmit).not.toHaveBeenCalled();
    enter('title', 'Hi');
    enter('author.name', 'Jo');
    enter('words', '2');
    await press('Preview');
    expect(onPartialSubmit).toHaveBeenCalledExactlyOnceWith(complete, by('preview'));
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('validate: false shows no error and gives the fields that pass', async () => {
    const { onPartialSubmit } = mountForm(article, { defaultValues: { title: 'Hi' } });
    enter('words', 'many');
    await press('Draft');
    expect(errors()).toEqual({});
    expect(onPartialSubmit).toHaveBeenCalledWith({ title: 'Hi', author: {} }, by('draft'));
  });

  test('the server checks the same fields, each once', async () => {
    expect((await f.parseForm(article, { preview: '' })).errors).toEqual({
      title: [REQUIRED],
      'author.name': [REQUIRED],
    });
    expect(await f.parseForm(article, { ...complete, preview: '' })).toMatchObject({
      ok: false,
      submitter: 'preview',
      partial: complete,
    });
  });
});
