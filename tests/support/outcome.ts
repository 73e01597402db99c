import * as f from 'bootstrap-form-kit';

type Options = Parameters<typeof f.parseForm>[2];

/** What the field `x` of these nodes gives for some posted data: its value, or `{ error }`. */
export async function outcomeIn(nodes: unknown[], data: unknown, options?: Options) {
  const result = await f.parseForm(f.defineForm(nodes as never), data, options);
  if (result.ok) return (result.values as { x?: unknown }).x;
  return { error: [...Object.values(result.errors).flat(), ...result.formErrors].join(' | ') };
}

/** What a control named `x` gives when this is typed into it. */
export function outcome(control: unknown, typed: unknown, locale?: f.Locale) {
  return outcomeIn([control], { x: typed }, { locale });
}
