import { fireEvent, screen } from '@testing-library/react';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { expect, vi } from 'vitest';
import { edit } from '../support/editing';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const boolean = { type: 'boolean' };
export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const list = (items, more = {}) => ({ type: 'array', items, ...more });
export const map = (values, more = {}) => ({
  type: 'object',
  additionalProperties: values,
  ...more,
});

export const input = (name) => document.querySelector(`[name="${name}"]`);

export const names = () =>
  [...document.querySelectorAll('input:not([type=hidden]), select, textarea')].map((it) => it.name);

export const options = (name) => [...input(name).options].map((it) => it.text);

export function type(name, value) {
  fireEvent.change(input(name), { target: { value } });
}

export function choose(name, text) {
  type(name, [...input(name).options].find((it) => it.text === text).value);
}

export const tick = (name) => fireEvent.click(input(name));

/** Presses a button of a list, such as `add:0:tags`. */
export const press = (intent) => fireEvent.click(document.querySelector(`[value="${intent}"]`));

export const tickLabel = (label) => fireEvent.click(screen.getByLabelText(label));

/** An edit page for a document. */
export function open(schema, stored?, { uiSchema, fields, layout, ...props } = {}) {
  const onSubmitFailed = vi.fn();
  const definition = fromJSONSchema(schema, { uiSchema, fields, layout });
  const page = edit(definition, stored, { onSubmitFailed, ...props });
  return Object.assign(page, {
    definition,
    /** Submits, and gives the document, once a server has made the same of the post. */
    async sent() {
      const { values, changes } = await page.save();
      expect(page.onSubmit).toHaveBeenCalled();
      const posted = await page.post();
      expect(JSON.stringify(posted.values ?? posted.errors)).toBe(
        JSON.stringify(values ?? undefined),
      );
      expect(posted.changes ?? changes).toEqual(changes);
      return values;
    },
    /** Submits, and gives the errors by path, with the form errors under `''`. */
    async refusal() {
      await page.save();
      expect(page.onSubmit).not.toHaveBeenCalled();
      const { errors, formErrors } = onSubmitFailed.mock.lastCall[0];
      const entries = Object.entries({ ...errors, '': formErrors }).filter(([, it]) => it.length);
      return Object.fromEntries(entries.map(([path, messages]) => [path, messages.join(' | ')]));
    },
  });
}
