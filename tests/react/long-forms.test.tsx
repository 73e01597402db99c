import { render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { expect, test } from 'vitest';

const names = Array.from({ length: 450 }, (_, index) => `f${index}`);
const without = (...gone) => names.filter((name) => !gone.includes(name));

const page = (list) => <BootstrapForm form={f.defineForm(list.map((it) => f.text(it, it)))} />;

test.each([
  ['a field added at the top', ['new', ...names], ['new']],
  ['a field added after the 200th', names.toSpliced(200, 0, 'new'), ['new']],
  ['a field added at the end', [...names, 'new'], ['new']],
  ['fields removed', without('f0', 'f199', 'f200'), []],
  ['the first half removed', names.slice(225), []],
  ['two neighbours swapped', names.toSpliced(5, 2, 'f6', 'f5'), []],
  ['the last field moved to the top', ['f449', ...without('f449')], []],
  ['the first field moved to the end', [...without('f0'), 'f0'], []],
  ['the first field moved to the middle', without('f0').toSpliced(300, 0, 'f0'), []],
])('with %s, a long form keeps its order and its other inputs', (_, changed, drawnAnew) => {
  const { container, rerender } = render(page(names));
  const before = new Set(container.querySelectorAll('input'));
  rerender(page(changed));
  const after = [...container.querySelectorAll('input')];
  expect(after.map(({ name }) => name)).toEqual(changed);
  expect(after.filter((input) => !before.has(input)).map(({ name }) => name)).toEqual(drawnAnew);
});
