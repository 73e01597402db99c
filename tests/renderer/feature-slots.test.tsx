import { cleanup, fireEvent, render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import manual from '../../docs/long-forms.md?raw';
import longForms from '../../src/renderer/features/long-forms.ts?raw';
import table from '../../src/renderer/features/table.ts?raw';
import { button, input, submitForm } from '../support/changing-form';
import {
  expectConfigObeyed,
  slotsDeclaredIn,
  slotsListedIn,
  slotsMarkedIn,
  markingConfig,
} from './slot-checks';

const SLOTS = [
  ...slotsDeclaredIn(longForms, 'LongFormSlots'),
  ...slotsDeclaredIn(table, 'TableSlots'),
];
const FIXED_TAG = /^(tab|section)$|Button$/;

const text = (name, options?) => f.text(name, name, options);
const tabs = f.tabs([f.tab('A', [f.section('S', [text('a', { required: true })])])]);
const columns = [
  text('a', { description: 'Help' }),
  f.dateTime('b', 'B'),
  f.computed(
    'c',
    'C',
    f.derive([], () => 1),
  ),
];
const rows = f.table('r', 'R', columns, { min: 1 });
const pasteTooMuch = () =>
  fireEvent.paste(input('r.0.a'), { clipboardData: { getData: () => 'a\tb\tc' } });

/** Small forms that between them draw every slot. */
const SCENES = [
  { nodes: [tabs], play: submitForm },
  { nodes: [tabs], props: { plaintext: true } },
  { nodes: [f.repeat('r', 'R', [text('a')], { min: 1, duplicable: true })] },
  { nodes: [rows], play: pasteTooMuch },
  {
    nodes: [f.steps([f.step('A', [f.group('G', [text('a')])]), f.step('B', [f.review()])])],
    play: submitForm,
  },
];

async function show({ nodes, props, play }, config, version?) {
  cleanup();
  const renderer = f.createRenderer({ version, config });
  const { container } = render(
    <BootstrapForm form={f.defineForm(nodes)} renderer={renderer} {...props} />,
  );
  await play?.();
  return container;
}

describe.each([4, 5])('the slots of long forms in version %i', (version) => {
  const sceneOf = new Map();

  beforeAll(async () => {
    for (const scene of SCENES) {
      for (const element of (await show(scene, markingConfig(SLOTS), version)).querySelectorAll(
        '*',
      ))
        for (const name of slotsMarkedIn(element)) if (!sceneOf.has(name)) sceneOf.set(name, scene);
    }
    cleanup();
  });

  it('are all drawn', () => {
    expect([...sceneOf.keys()].sort()).toEqual(SLOTS.map(({ name }) => name).sort());
  });

  it.each(SLOTS)('$name obeys its config', async (slot) => {
    // React objects to made-up tags in a table or a description list.
    vi.spyOn(console, 'error').mockImplementation(() => {});
    await expectConfigObeyed(slot, FIXED_TAG, (config) =>
      show(sceneOf.get(slot.name), config, version),
    );
  });
});

it('they cover every element that can be seen', async () => {
  const config = new Proxy({}, { get: () => ({ classAdd: 'is_slot' }) });
  for (const scene of SCENES) {
    const unmarked = (await show(scene, config)).querySelectorAll(
      ':not(.is_slot, [type=hidden], button[hidden], path)',
    );
    expect([...unmarked]).toEqual([]);
  }
});

it('they stand in the manual, each with its tooltip', () => {
  expect(slotsListedIn(manual)).toEqual(SLOTS);
});

it('a renderer resolves them with no form at hand', () => {
  const renderer = f.createRenderer({ config: { plaintext: { classAdd: 'own' } } });
  expect(renderer.resolve('computed').classes).toContain('own');
  const blank = SLOTS.filter(
    ({ name, isModifier }) => !isModifier && !renderer.resolve(name).elementName,
  );
  expect(blank).toEqual([]);
});

it.each([
  [null, 'Remove'],
  ['i', '<span style="display: contents;"><i aria-hidden="true" data-change="remove"></i></span>'],
])('a row button whose icon is %s holds %s', async (elementName, html) => {
  await show({ nodes: [rows] }, { tableIcon: { elementName } });
  expect(button('Remove (Row 1)').innerHTML).toBe(html);
});

it('a table that config draws with other tags still takes the focus', async () => {
  const names = [
    'table',
    'tableHead',
    'tableBody',
    'tableRow',
    'tableHeading',
    'tableCell',
    'tableActions',
  ];
  const page = await show(
    { nodes: [rows] },
    Object.fromEntries(names.map((it) => [it, { elementName: 'div' }])),
  );
  input('r.0.a').focus();
  expect([page.querySelector('table, tr, td, th'), document.activeElement]).toEqual([
    null,
    input('r.0.a'),
  ]);
});
