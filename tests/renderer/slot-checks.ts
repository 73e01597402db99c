import { expect } from 'vitest';

/** The slots of an interface, with their tooltips. */
export function slotsDeclaredIn(source: string, name: string) {
  const declarations = source.split(`interface ${name}`)[1].split('\n}')[0];
  return [...declarations.matchAll(/(?:\/\*\* (.*) \*\/\s+)?(\w+)\?: (\w+);/g)].map(
    ([, tooltip, name, type]) => ({ name, tooltip, isModifier: type === 'ModifierConfig' }),
  );
}

/** The same, from the "Slots" table of a page of the manual. */
export function slotsListedIn(manual: string) {
  const rows = [...manual.split('\n## Slots')[1].matchAll(/^\| `(\w+)`( †)? *\| (.*?) *\|$/gm)];
  return rows.map(([, name, mark, tooltip]) => ({ name, tooltip, isModifier: !!mark }));
}

/** Gives each slot a class, which `slotsMarkedIn` reads back. */
export function markingConfig(slots) {
  return Object.fromEntries(slots.map(({ name }) => [name, { classAdd: `is_${name}` }]));
}

export function slotsMarkedIn(element: Element) {
  return [...element.classList].flatMap((it) => it.split('is_').slice(1));
}

/** `show` draws a form that holds the slot with a config, and gives its container. */
export async function expectConfigObeyed({ name, isModifier }, fixedTag: RegExp, show) {
  const own = {
    classSet: 'set gone',
    classAdd: 'added',
    classRemove: 'gone',
    attributes: { lang: 'cs' },
  };
  const structure = {
    elementName: 'x-own',
    container: { elementName: 'x-inner', container: { elementName: 'x-outer' } },
  };
  const page = await show({ [name]: { ...own, ...(!isModifier && structure) } });
  const drawn = page.querySelectorAll('[lang=cs]');
  expect(drawn.length).toBeGreaterThan(0);
  for (const element of drawn) {
    expect(element).toHaveClass('set', 'added');
    expect(element).not.toHaveClass('gone');
    expect(element.localName === 'x-own').toBe(!isModifier && !fixedTag.test(name));
    expect(!!element.closest('x-outer > x-inner')).toBe(!isModifier);
  }
}
