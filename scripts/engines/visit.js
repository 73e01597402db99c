import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as inPage from './in-page.js';
import { scratchFolder } from './scratch.js';
import { until } from './wait.js';

const named = (name) => `[name="${name}"]`;
const show = (value) => inspect(value, { depth: null, breakLength: 100 });

/** The machine was too slow to make a gesture, which says nothing about the form. */
export class Misfire extends Error {}

/** One scenario in one engine: what a person does on its page, and what they should then see. */
export class Visit {
  #driver;
  #page;

  /** `page` is what the site's `addPage` gives. */
  constructor(engine, driver, page) {
    this.engine = engine;
    this.#driver = driver;
    this.#page = page;
  }

  /** Runs a function in the page. */
  evaluate(script, ...args) {
    return this.#driver.evaluate(script, ...args);
  }

  /** A wait ends at once when the page has reported an error. */
  #until(wanted, ask) {
    return until(wanted, () => {
      const { errors } = this.#page;
      if (errors.length) throw new Error(`The page reported: ${errors.join('\n')}`);
      return ask();
    });
  }

  /** Waits until a function that runs in the page gives what is expected. */
  async expect(what, expected, script, ...args) {
    let actual;
    await this.#until(
      () => `${what} to be ${show(expected)}, but found ${show(actual)}`,
      async () => {
        // This fails while one page gives way to the next.
        actual = await this.evaluate(script, ...args).catch((error) => error.message);
        return isDeepStrictEqual(actual, expected);
      },
    );
  }

  #ready() {
    return this.expect('the page', 'ready', inPage.readiness);
  }

  async #load(navigate) {
    await this.evaluate(() => void (window.isOldPage = true));
    await navigate();
    await this.#ready();
  }

  open() {
    return this.#load(() => this.#driver.open(this.#page.url));
  }

  /** Follows a link to another page, and goes back. */
  async leaveAndGoBack() {
    await this.#load(() => this.click('a#away'));
    // Later, so that the script has returned before its page goes.
    await this.#load(() => this.evaluate(() => void setTimeout(() => history.back())));
  }

  /** Lets the script of a page that is drawn as 'hydrated late' begin. */
  async hydrate() {
    await this.evaluate(() => void dispatchEvent(new Event('hydrate')));
    await this.#ready();
  }

  #pointAt(target) {
    return this.#until(`${target.label ?? target.selector} to be clickable`, () =>
      this.evaluate(inPage.pointAt, target),
    );
  }

  async click(selector) {
    await this.#driver.click(await this.#pointAt({ selector }), 1);
  }

  async clickButton(label) {
    await this.#driver.click(await this.#pointAt({ selector: 'button', label }), 1);
  }

  /** Gives the point that was clicked. */
  async doubleClickButton(label) {
    const point = await this.#pointAt({ selector: 'button', label });
    await this.evaluate(inPage.countClicks);
    await this.#driver.click(point, 2);
    const counts = await this.#until('the clicks to arrive', () =>
      // This fails while one page gives way to the next.
      this.evaluate(() => sessionStorage.clickCounts).catch(() => null),
    );
    if (counts === '11') throw new Misfire('The browser took the double click for two clicks.');
    return point;
  }

  /** Clicks the label of a checkbox or radio, because Bootstrap 4 paints the box on it. */
  async tick(name, value) {
    const selector = named(name) + (value ? `[value="${value}"]` : '');
    const id = await this.evaluate((it) => document.querySelector(it).id, selector);
    await this.click(`label[for="${id}"]`);
  }

  /** Clicks what posts the form, and waits for the page that comes back. */
  roundTrip(label) {
    return this.#load(() => this.clickButton(label));
  }

  /** Presses keys: characters as they are, and others like `{Enter}` or `{Shift+ArrowDown}`. */
  async keys(text) {
    for (const [, chord, characters] of text.matchAll(/\{(.+?)\}|([^{]+)/g)) {
      await (chord ? this.#driver.press(chord.split('+')) : this.#driver.type(characters));
    }
  }

  /** Clicks into an input, and presses keys. */
  async type(name, text) {
    await this.click(named(name));
    await this.expectFocus(name);
    await this.keys(text);
  }

  /** For a combobox or tags, whose input has no name. */
  async typeAt(label, text) {
    const idOf = (wanted) =>
      [...document.querySelectorAll('label')].find((it) => it.textContent === wanted).htmlFor;
    const id = await this.evaluate(idOf, label);
    await this.click(`[id="${id}"]`);
    await this.expect('the focus', id, () => document.activeElement.id);
    await this.keys(text);
  }

  /** For inputs where a click would open a menu of the browser's own, or choose a value. */
  async focusAndType(name, text) {
    await this.evaluate((selector) => document.querySelector(selector).focus(), named(name));
    await this.expectFocus(name);
    await this.keys(text);
  }

  /** Sets a value as a script does, followed by only these events. */
  setByScript(name, value, events = []) {
    return this.evaluate(
      (selector, value, events) => {
        const input = document.querySelector(selector);
        input.value = value;
        for (const type of events) input.dispatchEvent(new Event(type, { bubbles: true }));
      },
      named(name),
      value,
      events,
    );
  }

  async #giveFiles(selector, files) {
    const folder = scratchFolder();
    for (const file of files) writeFileSync(join(folder, file.name), file.text);
    const paths = files.map((file) => join(folder, file.name));
    await this.#driver.chooseFiles(selector, paths);
  }

  /** Chooses files, each given as `{ name, text }`. */
  async chooseFiles(name, files) {
    await this.#giveFiles(named(name), files);
    const count = (selector) => document.querySelector(selector).files.length;
    await this.expect('the number of chosen files', files.length, count, named(name));
  }

  /** As `chooseFiles`, for an attachment, which moves them to its list if it has JavaScript. */
  async attachFiles(name, files) {
    const selector = `[type=file]${named(name)}`;
    await this.#giveFiles(selector, files);
    const names = files.map((file) => file.name);
    await this.expect('the newest files', names, inPage.newestFiles, selector, names.length);
  }

  translate() {
    return this.evaluate(inPage.translate);
  }

  expectInputs(byName) {
    return this.expect('the inputs', byName, inPage.shownInputs, Object.keys(byName));
  }

  /** These fields, and no others, are marked invalid and show these messages. */
  expectErrors(byName) {
    return this.expect('the errors', byName, inPage.shownErrors);
  }

  expectFocus(nameOrLabel) {
    return this.expect('the focus', nameOrLabel, inPage.focused);
  }

  expectButtonAt(point, label) {
    const labelAt = ({ x, y }) =>
      document.elementFromPoint(x, y)?.closest('button')?.textContent ?? null;
    return this.expect('the button under the pointer', label, labelAt, point);
  }

  expectStep(legend) {
    return this.expect('the open step', legend, inPage.openStep);
  }

  /**
   * The form has gone through once, by this button: `onSubmit` got these values, and so did
   * `parseForm` from what the browser posted.
   */
  async expectSent(values, submitter = 'send') {
    const { accepted, submits, refused, hasScript } = this.#page;
    await this.#until(
      () => `the server to accept a post. It has refused ${show(refused)}`,
      () => accepted.length || (hasScript && refused.length),
    );
    await this.expect('the title of the page', 'Answer', () => document.title);
    await this.#ready();
    const once = [{ values, submitter }];
    if (hasScript)
      assert.deepEqual({ onSubmit: submits, refused }, { onSubmit: once, refused: [] });
    assert.deepEqual({ parseForm: accepted }, { parseForm: once });
  }
}
