/** Values as JSON can hold them: a file becomes its name and its text. */
export async function plain(value) {
  if (value instanceof Blob) return { name: value.name, text: await value.text() };
  if (Array.isArray(value)) return Promise.all(value.map(plain));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(async ([key, it]) => [key, await plain(it)]);
  return Object.fromEntries(await Promise.all(entries));
}
