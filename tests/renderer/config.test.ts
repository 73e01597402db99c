import * as f from 'bootstrap-form-kit';
import { describe, expect, it } from 'vitest';

const classesOf = (options, slot) => f.createRenderer(options).resolve(slot).classes.join(' ');
const add = (classAdd) => ({ pair: { classAdd } });

describe('a slot', () => {
  it('resolves to what will be drawn', () => {
    expect(f.createRenderer({ version: 4 }).resolve('description')).toEqual({
      elementName: 'small',
      attributes: {},
      classes: ['form-text', 'text-muted'],
      container: null,
    });
  });

  it.each([
    [{ classRemove: 'b c', classAdd: ['c', 'd'], classSet: 'a b' }, 'a d'],
    [{ classAdd: [' a  b ', 'a', 'mb-3'] }, 'mb-3 a b'],
    [{ classSet: '' }, ''],
    [{ classSet: [] }, ''],
    [{ classRemove: 'mb' }, 'mb-3'],
    [{ classSet: undefined }, 'mb-3'],
  ])('sets, adds and then removes classes: %j', (pair, expected) => {
    expect(classesOf({ config: { pair } }, 'pair')).toBe(expected);
  });

  it('merges attributes by name', () => {
    const { attributes } = f
      .createRenderer({ config: { pair: { attributes: { title: 'a', lang: 'cs', dir: 'rtl' } } } })
      .extend({ config: { pair: { attributes: { title: 'b', dir: undefined } } } })
      .resolve('pair');
    expect(attributes).toEqual({ title: 'b', lang: 'cs' });
  });

  it('merges containers at each depth, and lets null take one away', () => {
    const container = { classSet: 'a', container: { elementName: 'section' } };
    const parent = f.createRenderer({ config: { label: { container } } });
    const around = (container) =>
      parent.extend({ config: { label: { container } } }).resolve('label').container;
    expect(around({ container: { classAdd: 'b' } })).toMatchObject({
      elementName: 'div',
      classes: ['a'],
      container: { elementName: 'section', classes: ['b'], container: null },
    });
    expect(around({ container: null })).toMatchObject({ classes: ['a'], container: null });
    expect(around(null)).toBeNull();
  });

  it('applies after the slot that it starts from, within each layer', () => {
    const config = { select: { classRemove: 'a' }, input: { classAdd: 'a b' } };
    expect(classesOf({ config }, 'select')).toBe('form-select b');
    expect(classesOf({ config }, 'checkInput')).toBe('form-check-input a b');
    const child = f.createRenderer({ config }).extend({ config: { input: { classSet: 'c' } } });
    expect(child.resolve('select').classes).toEqual(['c']);
  });
});

describe('layers', () => {
  it('run from the version through each config and the mode to each override', () => {
    const renderer = f
      .createRenderer({ config: add('c1'), configOverride: { 'side-by-side': add('o1') } })
      .extend({
        config: add('c2'),
        configOverride: { 'side-by-side': add('o2'), inline: add('x') },
      })
      .extend({ mode: 'side-by-side' });
    expect(renderer.resolve('pair').classes.join(' ')).toBe('mb-3 c1 c2 row o1 o2');
  });

  it("keep the mode's classes from a config, but not from an override", () => {
    const mode = 'side-by-side';
    const config = { pair: { classSet: 'own' } };
    expect(classesOf({ mode, config }, 'pair')).toBe('own row');
    expect(classesOf({ mode, configOverride: { [mode]: config } }, 'pair')).toBe('own');
  });
});

describe('extend', () => {
  it('inherits what it is not given, and leaves the parent alone', () => {
    const parent = f.createRenderer({ version: 4, mode: 'side-by-side', breakpoint: 'md' });
    const child = parent.extend({ columns: 2, mode: undefined, config: add('own') });
    expect(child).toMatchObject({ version: 4, mode: 'side-by-side' });
    expect(child.resolve('label').classes).toContain('col-md-2');
    expect(parent.resolve('label').classes).toContain('col-md-3');
    expect(parent.resolve('pair').classes).not.toContain('own');
    expect(Object.isFrozen(parent)).toBe(true);
  });

  it('carries a config to another version', () => {
    const child = f.createRenderer({ config: add('own') }).extend({ version: 4 });
    expect(child.resolve('pair').classes).toEqual(['form-group', 'own']);
  });
});

it.each([
  [{}, 'col-sm-3', 'col-sm-9', 'offset-sm-3'],
  [{ columns: 4 }, 'col-sm-4', 'col-sm-8', 'offset-sm-4'],
  [{ columns: [2, 6], breakpoint: 'xxl' }, 'col-xxl-2', 'col-xxl-6', 'offset-xxl-2'],
  [{ breakpoint: null }, 'col-3', 'col-9', 'offset-3'],
  [{ breakpoint: 'xs' }, 'col-3', 'col-9', 'offset-3'],
  [{ columns: [12, 12] }, 'col-sm-12', 'col-sm-12', ''],
])('columns follow %j', (given, label, control, offset) => {
  const options = { mode: 'side-by-side', ...given };
  expect(classesOf(options, 'label')).toBe(`${label} col-form-label`);
  expect(classesOf(options, 'nonLabel')).toBe(control);
  expect(classesOf(options, 'nonLabelOffset')).toBe(offset);
});

describe('bad options', () => {
  it.each([
    ['version', 3],
    ['version', '5'],
    ['mode', 'horizontal'],
    ['breakpoint', 'medium'],
    ...[0, 12, 2.5, '4', null, [], [4], [4, 13], [2, 4, 6]].map((it) => ['columns', it]),
  ])('%s: %j is refused by name', (option, value) => {
    const message = `${option} cannot be ${JSON.stringify(value)}. Use `;
    expect(() => f.createRenderer({ [option]: value })).toThrow(message);
    expect(() => f.createRenderer().extend({ [option]: value })).toThrow(message);
  });

  it('version 4 has no xxl, even an inherited one', () => {
    expect(() => f.createRenderer({ breakpoint: 'xxl' }).extend({ version: 4 })).toThrow('"xxl"');
  });

  it.each(['class', 'className'])('%s is no attribute', (name) => {
    const config = { pair: { container: { attributes: { [name]: 'a' } } } };
    expect(() => f.createRenderer({ config }).resolve('pair')).toThrow('Use classAdd.');
  });
});
