import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { describe, expect, test } from 'vitest';
import { button, enter, errors, input, press } from '../support/changing-form';
import { edit } from '../support/editing';

describe.each(['repeat', 'table'])('duplicable on a %s', (kind) => {
  const list = (nodes, options?) => [
    f[kind]('rows', 'Rows', nodes, { duplicable: true, ...options }),
  ];
  const name = f.text('name', 'Name');

  test('puts a copy after its row, with the focus in it and a life of its own', async () => {
    const page = edit(list([name], { max: 3 }), { rows: [{ name: 'a' }, { name: 'b' }] });
    // As a script does, with no event.
    input('rows.0.name').value = 'A';
    await press('Duplicate (Row 1)');
    expect(input('rows.1.name')).toHaveFocus();
    enter('rows.0.name', 'x');
    expect(page.form.getValues().rows.map((it) => it.name)).toEqual(['x', 'A', 'b']);
    expect(button('Duplicate (Row 1)')).toBeDisabled();
  });

  test('leaves out the key and every id, at any depth, and the server agrees', async () => {
    const id = f.hidden('id');
    const nodes = list(
      [
        id,
        f.text('code', 'Code'),
        f.hidden('productId'),
        f.text('by', 'By', { readOnly: true }),
        f.nested('address', [id, f.text('code', 'Postcode')]),
        f.repeat('parts', 'Parts', [id, name]),
      ],
      { key: 'code' },
    );
    const row = (own) => ({
      ...{ id: own, code: own, by: own, productId: '9' },
      address: { id: own, code: '110' },
      parts: [{ id: own, name: 'Lid' }],
    });
    const page = edit(nodes, { rows: [row('1')] });
    const data = new FormData(document.forms[0]);
    data.set('__intent', 'duplicate:0:rows');
    await press('Duplicate (Row 1)');
    const rows = [row('1'), row('')];
    expect((await page.save()).changes).toEqual({ rows });
    expect((await page.post()).changes).toEqual({ rows });
    expect((await f.parseForm(f.defineForm(nodes), data)).input).toEqual({ rows });
  });

  test('copies text as it was typed, and what follows still follows', async () => {
    const double = f.number('double', 'Double', { defaultValue: f.derive(['n'], (n) => n * 2) });
    const page = edit(list([f.number('n', 'N'), double], { min: 1 }), undefined, { locale: de });
    enter('rows.0.n', '1.000');
    await press(`${de.messages.duplicateRow} (Zeile 1)`);
    expect(page.form.getValues().rows[1]).toEqual({ n: 1000, double: 2000 });
    enter('rows.1.n', '2');
    expect(input('rows.1.double')).toHaveValue('4');
  });

  test('tells at once of a value that has to be unique, and of nothing else', async () => {
    const nodes = [
      f.text('code', 'Code', { rules: [f.unique()] }),
      f.text('b', 'B', { required: true }),
    ];
    edit(list(nodes), { rows: [{ code: 'a' }] });
    await press('Duplicate (Row 1)');
    expect(Object.keys(errors())).toEqual(['rows.1.code']);
  });

  test.each([
    [{ duplicable: false }, 0],
    [{ max: 1 }, 0],
    [{}, 5],
  ])('with %j, a request to copy row %i copies nothing', async (options, index) => {
    const data = { rows: [{ name: 'a' }], __intent: `duplicate:${index}:rows` };
    expect((await f.parseForm(f.defineForm(list([name], options)), data)).input.rows).toHaveLength(
      1,
    );
  });
});
