import { act, fireEvent } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useAutosave } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';
import { enter, input, toggle, wait } from '../support/changing-form';
import { edit, gate } from '../support/editing';
import { diceFor } from '../validation/random/dice';
import { apiFor, patched } from './random/api';
import { anyValue, levelsOf, nodesOf, randomShape, shownFor } from './random/shape';

// A wider search: SEEDS=2000 FIRST_SEED=100 npx vitest run random-records
const { SEEDS = 20, FIRST_SEED = 0 } = process.env;
const STEPS = 30;

/** A page that edits a random record, and what a person may expect of it. */
function open(dice, log) {
  const shape = randomShape(dice);
  const through = dice.pick(['markSaved', 'defaultValues']);
  const timing = dice.pick(['during', 'after', 'later']);
  // Of two saves that wait, nothing tells which one an answer with other text belongs to.
  const api = apiFor(shape, dice, timing !== 'later' && dice.chance(50));
  const definition = f.defineForm(nodesOf(shape));
  const autosaves = dice.chance(25);
  const page = edit(definition, api.read(), { use: autosaves ? useAutosave : undefined });
  /** The record that the page was given last. It is unknown after a save that it was not told of. */
  let known = api.read();
  /** The words that were typed and that no server has yet, and the rows that were removed since. */
  const unsaved = new Set();
  const removed = new Set();
  /** The save that is under way, and the answers that are still to come. */
  let saving;
  const answers = [];

  const values = () => page.form.getValues();
  const levels = () => levelsOf(shape, values());
  const words = () => levels().flatMap((it) => api.wordsIn(it.values));
  const rowOwners = () => levels().flatMap((it) => (it.list && api.ownerOf(it.values)) || []);

  /** Whatever a person's own act takes off the page is not lost. */
  async function byHand(change) {
    const before = words();
    await change();
    const after = words();
    for (const word of before) if (!after.includes(word)) unsaved.delete(word);
  }

  function type(path, owner) {
    const word = api.wordFor(owner);
    log(`type ${word} into ${path}`);
    enter(path, word);
    unsaved.add(word);
  }

  function pressRowButton(change, path) {
    log(`${change} ${path}`);
    const [, list, at] = /(.*)\.(\d+)\.$/.exec(path) ?? ['', path, '\\d+'];
    const intent = new RegExp(`^${change}:${change === 'add' ? '.*' : at}:${list}$`);
    fireEvent.click([...document.querySelectorAll('button')].find((it) => intent.test(it.value)));
  }

  function give(record, through) {
    log(`${through} ${JSON.stringify(record)}`);
    if (through === 'markSaved') act(() => page.form.markSaved(record));
    else page.refetch(record);
    known = record;
  }

  log(`${JSON.stringify(shape)} ${JSON.stringify({ through, timing, autosaves, known })}`);

  page.onSubmit.mockImplementation((sent, { changes }) => {
    log(`sends ${JSON.stringify(changes)}`);
    const { passed, open: end } = gate();
    saving = { sent, changes, end, words: words(), removed: [...removed] };
    return passed;
  });

  async function startSaving() {
    await (autosaves && dice.chance(70) ? wait(1000) : act(async () => void page.form.submit()));
    if (!saving || !known) return;
    const { sent, changes } = saving;
    expect(shownFor(shape, patched(known, changes)), 'the changes make the values').toEqual(sent);
    const posted = await page.post({ defaultValues: known });
    expect([posted.values, posted.changes], 'the server agrees').toEqual([sent, changes]);
  }

  async function endSaving(refuses) {
    const { changes, end, ...sent } = saving;
    saving = undefined;
    log(refuses ? 'refused' : 'saved');
    if (refuses) return end({ formErrors: ['No.'] });
    api.save(changes);
    if (sent.isContested) for (const word of sent.words) unsaved.delete(word);
    known = undefined;
    const record = api.read();
    const answer = () => {
      give(record, through);
      if (answers.length) known = undefined;
      for (const word of sent.words) unsaved.delete(word);
      for (const owner of sent.removed) removed.delete(owner);
    };
    if (timing === 'during') answer();
    await end();
    // An autosave takes what it sent for the record, which lacks whatever is hidden.
    if (autosaves) known = undefined;
    if (timing === 'after') answer();
    if (timing === 'later') answers.push(answer);
  }

  const acts = {
    edit: () =>
      byHand(() => {
        const { fields, values, path } = dice.pick(levels());
        const field = dice.pick(fields.filter(({ inside }) => !inside));
        if (field.kind === 'text') return type(path + field.name, api.ownerOf(values));
        const value = anyValue(field, dice);
        log(`set ${path}${field.name} to ${value}`);
        if (field.kind === 'checkbox') toggle(path + field.name);
        else enter(path + field.name, `${value ?? ''}`);
      }),
    addRow() {
      const level = dice.pick(levels().filter(({ values }) => values.rows));
      if (!level || level.values.rows.length > 3) return;
      pressRowButton('add', `${level.path}rows`);
      type(`${level.path}rows.${level.values.rows.length}.a`, {});
    },
    changeRows: () =>
      byHand(() => {
        const row = dice.pick(levels().filter(({ list }) => list));
        if (!row) return;
        const change = dice.pick(['remove', 'up', 'down']);
        if (change === 'remove' && /^(id|code)$/.test(row.list.id) && row.values[row.list.id])
          removed.add(row.values[row.list.id]);
        pressRowButton(change, row.path);
      }),
    refetch() {
      if (answers.length) return;
      const before = api.read();
      for (let count = dice.below(2); count >= 0; count--) log(api.change());
      // Another's edit of what is being saved looks like the server's tidying, until the answer.
      const isChanged = (name) => JSON.stringify(before[name]) !== JSON.stringify(api.record[name]);
      if (saving) saving.isContested ||= Object.keys(saving.changes).some(isChanged);
      const isUntouched = !page.form.isDirty() && !saving;
      give(api.read(), 'defaultValues');
      if (isUntouched) expectNoChanges();
    },
    save: () => (saving ? endSaving(dice.chance(25)) : startSaving()),
    answer: () => answers.shift()?.(),
  };

  function expectNoChanges() {
    expect(values(), 'the page shows the record').toEqual(api.shown());
    expect([page.form.isDirty(), page.form.getChanges()], 'no changes').toEqual([false, {}]);
  }

  function expectEditsInPlace() {
    const shown = words();
    log(`  = ${JSON.stringify(values())}`);
    for (const { values, path } of levels()) {
      const owners = new Set(api.wordsIn(values).map((it) => api.owners.get(it)));
      expect(owners.size, `${path} holds the text of one row`).toBeLessThan(2);
      expect(input(`${path}a`).value, 'what is shown is sent').toBe(values.a);
    }
    expect(shown, 'no edit is lost').toEqual(expect.arrayContaining([...unsaved]));
    expect(new Set(rowOwners()).size, 'no row is there twice').toBe(rowOwners().length);
    expect(
      shown.filter((it) => removed.has(it)),
      'no removed row is back',
    ).toEqual([]);
  }

  async function settle() {
    if (saving) await endSaving(false);
    while (answers.length) acts.answer();
    type('a', api.ownerOf(values()));
    await act(async () => void page.form.submit());
    await endSaving(false);
    acts.answer();
  }

  return { acts, expectNoChanges, expectEditsInPlace, settle };
}

const ACTS = ['edit', 'edit', 'edit', 'addRow', 'changeRows', 'refetch', 'save', 'save', 'answer'];

test.each(Array.from({ length: +SEEDS }, (_, at) => +FIRST_SEED + at))(
  'a record left alone has no changes, and an edit stays with its row: seed %i',
  async (seed) => {
    vi.useFakeTimers();
    const dice = diceFor(seed);
    const story = [];
    try {
      const page = open(dice, (line) => story.push(line));
      page.expectNoChanges();
      for (let step = 0; step < STEPS; step++) {
        await page.acts[dice.pick(ACTS)]();
        page.expectEditsInPlace();
      }
      await page.settle();
      page.expectNoChanges();
    } catch (error) {
      throw new Error([error.message, ...story].join('\n'), { cause: error });
    }
  },
);
