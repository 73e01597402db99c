import { act, cleanup, render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { beforeAll, describe, expect, it } from 'vitest';
import manual from '../../docs/renderer.md?raw';
import source from '../../src/renderer/slots.ts?raw';
import { enter, input, mountForm, submitForm } from '../support/changing-form';
import {
  expectConfigObeyed,
  markingConfig,
  slotsDeclaredIn,
  slotsListedIn,
  slotsMarkedIn,
} from './slot-checks';

const SLOTS = slotsDeclaredIn(source, 'RendererConfig');
const FIXED_TAG = /^(form|input|textarea|select|button)$|(Input|Button)$/;

const never = () => new Promise(() => {});
const items = ['a', 'b'];

/** Small forms that between them draw every slot. */
const SCENES = [
  {
    nodes: [
      f.group('Group', [f.content('Text'), f.text('a', 'A', { hideLabel: true })], {
        description: 'About',
      }),
      f.textarea('b', 'B', { description: 'About' }),
      f.hidden('c'),
      f.buttons([f.button('d', 'D'), f.reset('e', 'E')]),
    ],
    options: { mode: 'inline' },
  },
  {
    nodes: [
      f.select('a', 'A', { items: { x: 'X', Group: { y: 'Y' } } }),
      f.radioList('b', 'B', { items, inline: true }),
      f.checkboxList('c', 'C', { items, required: true }),
      f.checkbox('d', 'D', { switch: true }),
      f.row([f.cell(6, f.slider('e', 'E'))]),
      f.color('g', 'G'),
    ],
    options: { mode: 'side-by-side' },
  },
  {
    nodes: [f.upload('a', 'A'), f.formattedDate('b', 'B', { prefix: 'On' })],
    options: { version: 4 },
  },
  { nodes: [f.text('a', 'A', { prefix: '@' })], options: { floatingLabels: true } },
  { nodes: [f.text('a', 'A')], props: { plaintext: true } },
  { nodes: [f.repeat('a', 'A', [f.text('b', 'B')], { min: 1, sortable: true })] },
  {
    nodes: [f.steps(['a', 'b', 'c'].map((name) => f.step(name, [f.text(name, name)])))],
    play: () => act(async () => document.querySelector<HTMLElement>('[value=next]').click()),
  },
  {
    nodes: [
      f.text('a', 'A', { required: true, suffix: '€' }),
      f.text('b', 'B', { defaultValue: 'b', validFeedback: 'Good' }),
    ],
    props: { errorSummary: true },
    play: submitForm,
  },
  { nodes: [], props: { onSubmit: () => ({ formErrors: ['No'] }) }, play: submitForm },
  {
    nodes: [f.text('a', 'A', { rules: [f.checkAsync(never)] }), f.submit('b', 'B')],
    props: { validateOn: 'change' },
    async play() {
      enter('a', 'a');
      await act(async () => input('b').click());
    },
  },
];

async function show({ nodes, options, props, play }, config) {
  cleanup();
  const renderer = f.createRenderer({
    ...options,
    configOverride: { [options?.mode ?? 'vertical']: config },
  });
  const { container } = render(
    <BootstrapForm form={f.defineForm(nodes)} renderer={renderer} {...props} />,
  );
  await play?.();
  return container;
}

describe('the slots', () => {
  const sceneOf = new Map();
  const unmarked = [];

  beforeAll(async () => {
    const config = markingConfig(SLOTS);
    for (const scene of SCENES) {
      for (const element of (await show(scene, config)).querySelectorAll('*')) {
        const names = slotsMarkedIn(element);
        for (const name of names) if (!sceneOf.has(name)) sceneOf.set(name, scene);
        if (!names.length && !element.matches('[type=hidden], button[hidden], svg path'))
          unmarked.push(element.outerHTML);
      }
    }
    cleanup();
  });

  it('are all drawn', () => {
    expect([...sceneOf.keys()].sort()).toEqual(SLOTS.map(({ name }) => name).sort());
  });

  it('cover every element that can be seen', () => {
    expect(unmarked).toEqual([]);
  });

  it('stand in the manual, each with its tooltip', () => {
    expect(slotsListedIn(manual)).toEqual(SLOTS);
  });

  it.each(SLOTS)('$name obeys its config', (slot) =>
    expectConfigObeyed(slot, FIXED_TAG, (config) => show(sceneOf.get(slot.name), config)),
  );
});

describe('config on a form', () => {
  const mount = (nodes, options) =>
    mountForm(f.defineForm(nodes), { renderer: f.createRenderer(options) });

  it("applies a control's own config last, and to that control alone", () => {
    mount([f.text('a', 'A', { config: { input: { classRemove: 'wide' } } }), f.text('b', 'B')], {
      configOverride: { vertical: { input: { classAdd: 'wide' } } },
    });
    expect([input('a').className, input('b').className]).toEqual([
      'form-control',
      'form-control wide',
    ]);
  });

  it('draws the children alone for a null tag, and keeps the input named', () => {
    const config = { pair: { elementName: null }, label: { elementName: null } };
    const { container } = mount([f.text('a', 'A')], { config });
    expect(input('a').parentElement).toBe(container.querySelector('form > div'));
    expect(input('a')).toHaveAccessibleName('A');
  });

  it("does not let a slot's attributes break an input", async () => {
    const attributes = { id: 'same', name: 'same', type: 'button' };
    const { submit } = mount([f.text('a', 'A')], { config: { input: { attributes } } });
    enter('a', 'typed');
    expect(input('a')).toHaveRole('textbox');
    expect(input('a')).toHaveAccessibleName('A');
    expect(await submit()).toEqual({ a: 'typed' });
  });

  it('leaves the calendar icon empty for an icon font', () => {
    const config = { pickerIcon: { elementName: 'i', classSet: 'icon' } };
    const { container } = mount([f.formattedDate('a', 'A')], { config });
    expect(container.querySelector('button').innerHTML).toBe(
      '<i class="icon" aria-hidden="true"></i>',
    );
  });

  it.each([
    [true, ['b', 'a']],
    [false, ['a', 'b']],
  ])('places hidden inputs for groupHidden: %s', (groupHidden, order) => {
    const { container } = mount([f.group('G', [f.hidden('a')]), f.text('b', 'B')], { groupHidden });
    expect([...container.querySelectorAll('input')].map((it) => it.name)).toEqual(order);
  });
});
