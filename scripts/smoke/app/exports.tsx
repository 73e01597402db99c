// What a shared package would export. Each type has to be one that its declarations can name.
import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { formParts, useBootstrapForm, useSubmitState } from 'bootstrap-form-kit/react';
import { fromZod, toZod } from 'bootstrap-form-kit/zod';
import * as z from 'zod';

export const controls = [
  f.text('street', 'Street', { required: true }),
  f.integer('floor', 'Floor'),
  f.date('since', 'Since'),
  f.select('city', 'City', { items: f.dependsOn('street', () => ['a']) }),
  f.checkboxList('days', 'Days', { items: [1, 2] }),
  f.upload('photo', 'Photo'),
  f.submit('send', 'Send'),
];

export const rules = [f.minLength(1), f.min(f.ref('a')), f.oneOf([1]), f.image(), f.filled()];
export const condition = f.and(f.is('a', 1));
export const address = <const Name extends string>(name: Name) => f.nested(name, controls);
export const layout = [f.group('Group', controls), f.repeat('rows', 'Rows', controls)];

export const form = f.defineForm([address('home'), f.when(f.is('home.floor', 1), controls)]);
export const renderer = f.createRenderer();
export const { Pair, Label, Input, Fields } = formParts(form);
export const parse = (request: Request) => f.parseRequest(form, request);
export const useHandle = () => useBootstrapForm(form);
export const useState = () => useSubmitState(form);

export const fromSchema = fromZod(z.object({ name: z.string(), tags: z.array(z.string()) }));
export const schema = toZod(form);
export const fromJson = fromJSONSchema({ type: 'object' });
export const fromTypedJson = fromJSONSchema<{ name: string }>({ type: 'object' });
