import * as f from 'bootstrap-form-kit';
import { expect, test } from 'vitest';

const form = f.defineForm([f.text('name', 'Name')]);

test('parseForm and parseRequest point to each other', async () => {
  const request = new Request('http://localhost/', { method: 'POST', body: new FormData() });
  await expect(f.parseForm(form, request)).rejects.toThrow('Use parseRequest()');
  await expect(f.parseRequest(form, { method: 'POST', headers: {} })).rejects.toThrow(
    'use parseForm()',
  );
});
