import { render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { createRef, useImperativeHandle } from 'react';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { diceFor } from '../validation/random/dice';
import { nodesOf, objectionTo, randomParts, randomRecord, readPage, spelt } from './random/forms';
import { loadBootstrap } from './support/bootstrap';
import { rectOf } from './support/page';
import { translatePage } from './support/translator';

// A wider search: VITE_SEEDS=500 VITE_FIRST_SEED=100 npx vitest run random-page
const { VITE_SEEDS = 16, VITE_FIRST_SEED = 0 } = import.meta.env;
const STEPS = 20;
const NAVBAR = 80;

const pause = () => new Promise((resolve) => setTimeout(resolve));
const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });

function open(dice, log) {
  const parts = randomParts(dice);
  const version = dice.pick([4, 5]);
  const definition = f.defineForm([...nodesOf(parts), f.submit('send', 'Send')]);
  const handle = createRef();
  const [onSubmit, onSubmitFailed] = [vi.fn(), vi.fn()];
  const props = { version, onSubmit, onSubmitFailed, errorSummary: dice.chance(25) };
  function Page({ record }) {
    const own = useBootstrapForm(definition, { defaultValues: record });
    useImperativeHandle(handle, () => own);
    return (
      <main className="container" style={{ paddingTop: NAVBAR }}>
        <nav className="fixed-top bg-dark" style={{ height: NAVBAR }} />
        <BootstrapForm form={own} {...props} />
      </main>
    );
  }
  log(JSON.stringify(parts, ['name', 'kind', 'required', 'inside']));
  loadBootstrap(version);
  const { container, rerender } = render(<Page record={randomRecord(parts, dice)} />);
  // From here on React runs by itself, as in an app.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  const form = container.querySelector('form');
  const plugged = new Set();

  function look() {
    const fields = [];
    return { values: readPage(form, parts, fields), fields };
  }
  const shownByPath = () => new Map(look().fields.map((it) => [it.path, spelt(it.value)]));

  async function settle() {
    do await pause();
    while (form.isConnected && form.querySelector('[aria-busy]'));
    await pause();
    expect([form.isConnected, console.error.mock.calls], '2: nothing crashes').toEqual([true, []]);
  }

  /** Runs an act that has to leave each field as it shows, but for the one that it sets. */
  async function keeping(act) {
    const before = shownByPath();
    const set = await act();
    await settle();
    if (set) before.set(set.path, spelt(set.value));
    for (const [path, value] of shownByPath())
      if (before.has(path)) expect(value, `1: ${path} keeps what it shows`).toBe(before.get(path));
  }

  function set(events) {
    // With no event, nothing could bring up the fields that `more` shows.
    const field = dice.pick(look().fields.filter(({ path }) => events.length || path !== 'more'));
    const { control, elements, path } = field;
    const element = control.put(elements, dice.pick(control.values));
    const value = control.shown(elements);
    log(`  ${path} = ${spelt(value)}`);
    for (const type of events) element.dispatchEvent(new Event(type, { bubbles: true }));
    return { path, value };
  }

  function expectReasonsShown(expected) {
    const alerts = [...form.querySelectorAll('[role=alert]')].filter(isSeen);
    for (const [{ path, name, elements }, message] of expected) {
      const described = elements[0].closest('[aria-describedby]')?.getAttribute('aria-describedby');
      const own = described?.split(' ').map((id) => document.getElementById(id)) ?? [];
      const panel = elements[0].closest('[role=tabpanel][hidden]');
      const tab = panel && document.getElementById(panel.getAttribute('aria-labelledby'));
      const places = [
        ...own.filter(isSeen),
        ...alerts.filter((it) => new RegExp(`${name}:`, 'i').test(it.textContent)),
      ];
      const isCounted = tab && isSeen(tab) && /\d error/i.test(tab.textContent);
      expect(isCounted || places.length > 0, `3: the error of ${path} can be seen`).toBe(true);
      if (!isCounted)
        expect(places.map((it) => it.textContent).join(), `2: it is up to date`).toMatch(message);
    }
    const focused = document.activeElement;
    const isReason =
      focused.matches('[id$=_errors], [id$=_summary]') ||
      expected.some(([{ elements }]) => elements.includes(focused));
    expect(isReason && isSeen(focused), '3: the focus is on a reason').toBe(true);
    const { top } = rectOf(focused);
    expect(top >= NAVBAR - 1 && top < innerHeight, `3: the focus is in sight, at ${top}`).toBe(
      true,
    );
  }

  async function submit(gesture) {
    const { values, fields } = look();
    const invalid = fields.map((it) => [it, objectionTo(it)]).filter(([, message]) => message);
    const taken = !invalid.length && dice.chance(40) && dice.pick(fields);
    onSubmit.mockReset().mockReturnValue(taken && { errors: { [taken.path]: 'Taken.' } });
    onSubmitFailed.mockClear();
    await gesture();
    await settle();
    const sent = onSubmit.mock.calls.map(([it]) => spelt(it));
    expect(sent, '1: what is shown is sent, once').toEqual(invalid.length ? [] : [spelt(values)]);
    const expected = taken ? [[taken, /taken/i]] : invalid;
    const told = onSubmitFailed.mock.calls.map(([{ errors }]) => Object.keys(errors).sort());
    const paths = expected.map(([{ path }]) => path).sort();
    expect(told, '3: the app is told').toEqual(expected.length ? [paths] : []);
    if (expected.length) expectReasonsShown(expected);
  }

  const clickAny = (selector) =>
    dice.pick([...form.querySelectorAll(selector)].filter(isSeen))?.click();
  const sendButton = () => form.querySelector('[name=send]');

  const acts = {
    enter: () => keeping(() => set(['input', 'change'])),
    script: () => keeping(() => set([])),
    scriptWithChange: () => keeping(() => set(['change'])),
    type: () =>
      keeping(async () => {
        const [element] = look().fields[0].elements;
        element.focus();
        element.select();
        await userEvent.keyboard('Jo');
        return { path: 'first', value: 'Jo' };
      }),
    correct() {
      for (const { control, elements, ...field } of look().fields)
        if (objectionTo({ control, ...field })) control.put(elements, control.values[1]);
    },
    translate: () => keeping(() => translatePage(form)),
    plugIn() {
      const [element] = dice.pick(look().fields).elements;
      element.classList.add('plugged');
      plugged.add(element);
    },
    fold: () => keeping(() => clickAny('[role=tab], summary')),
    rows: () =>
      clickAny('button[value^="add:"], [value^="up:"], [value^="down:"], [value^="remove:"]'),
    newDefaults: () => rerender(<Page record={randomRecord(parts, dice)} />),
    reset: () => form.reset(),
    click: () => keeping(() => submit(() => sendButton().click())),
    doubleClick: () => keeping(() => submit(() => userEvent.dblClick(sendButton()))),
    pressEnter: () =>
      keeping(() =>
        submit(() => {
          look().fields[0].elements[0].focus();
          return userEvent.keyboard('{Enter}');
        }),
      ),
  };

  async function check() {
    await settle();
    for (const it of plugged) expect(it, '2: a plugin keeps its class').toHaveClass('plugged');
    // Not every time, because asking makes the form look at the page.
    if (dice.chance(50)) return;
    const shown = spelt(look().values);
    expect(spelt(handle.current.getValues()), '1: getValues gives what is shown').toBe(shown);
  }

  return { acts, check };
}

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => scrollTo({ top: 0, behavior: 'instant' }));

test.each(Array.from({ length: +VITE_SEEDS }, (_, at) => +VITE_FIRST_SEED + at))(
  'a form sends what it shows, survives its page, and shows why it refuses: seed %i',
  async (seed) => {
    const dice = diceFor(seed);
    const story = [];
    const crashed = (event) => console.error(event.error);
    addEventListener('error', crashed);
    onTestFinished(() => removeEventListener('error', crashed));
    try {
      const { acts, check } = open(dice, (line) => story.push(line));
      const names = [...Object.keys(acts), 'enter', 'script', 'rows', 'click', 'click'];
      for (let step = 0; step < STEPS; step++) {
        story.push(dice.pick(names));
        await acts[story.at(-1)]();
        await check();
      }
    } catch (error) {
      throw new Error([error.message, ...story].join('\n'), { cause: error });
    }
  },
);
