import { screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { expect, test } from 'vitest';
import { rectOf, showForm, VERSIONS } from '../support/page';

test.each(VERSIONS)('money is as wide as a number with an add-on in Bootstrap %i', (version) => {
  const columns = [
    f.money('price', 'Price', { currency: 'EUR' }),
    f.number('weight', 'Weight', { suffix: 'kg' }),
    f.integer('count', 'Count'),
  ];
  showForm([f.table('rows', 'Rows', columns, { min: 1 })], { version });
  const [price, weight, count] = screen.getAllByRole('cell').map((cell) => rectOf(cell).width);
  expect(price).toBeCloseTo(weight, 0);
  expect(price).toBeGreaterThan(count);
});
