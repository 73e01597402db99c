import { listFields } from '../forms/text/shared.jsx';
import { scriptTime } from './clock.js';
import {
  click,
  expectCount,
  expectEqual,
  find,
  findAll,
  loadForm,
  mount,
  pressKey,
  submitButton,
  textInputs,
} from './stage.js';
import { expectErrors } from './text-steps.js';

const FIELDS_IN_TAB = 5;
const DRAWN_OPTIONS = 100;

let submitted;

const findButton = (text) => findAll('button').findLast((button) => text.test(button.textContent));

const expectRows = (count) => expectEqual('Rows', textInputs().length / 2, count);
const expectTotal = (total) => expectEqual('The total', find('output').textContent, `${total}`);
const expectBadges = (count) => expectCount('.badge', count);

const mounting = (createElement, check) => ({ run: () => mount(createElement), check });
const clicking = (element, check) => ({ run: () => click(element), check });

function typing(selector, value, check) {
  const input = find(selector);
  return { run: () => pressKey(input, value.at(-1), value), check };
}

/** The steps that only this library takes. */
export const scalingSteps = {
  parseForm(size) {
    const fields = listFields(size);
    const parse = loadForm().parser(fields);
    const data = new FormData();
    for (const { name, label } of fields) data.append(name, label);
    let result;
    return {
      run: () => scriptTime(async () => (result = await parse(data))),
      check() {
        expectEqual('The result is ok', result?.ok, true);
        for (const { name, label } of fields) expectEqual(name, result.values[name], label);
      },
    };
  },

  mountRepeat: (size) =>
    mounting(
      ({ repeat }) => repeat(size),
      () => expectRows(size),
    ),
  addRow: (size) => clicking(findButton(/\bAdd\b/), () => expectRows(size + 1)),

  mountTable(size) {
    submitted = undefined;
    const onSubmit = (values) => void (submitted = values);
    return mounting(
      ({ table }) => table(size, onSubmit),
      () => expectTotal(size),
    );
  },
  changeTotal: (size) => typing('[name="rows.0.qty"]', '2', () => expectTotal(size + 1)),
  submitTable: (size) =>
    clicking(submitButton(), () => expectEqual('Submitted rows', submitted?.rows.length, size)),
  typeTwin: () => typing('[name="rows.0.code"]', 'c1', () => expectCount('input.is-invalid', 2)),

  mountCombobox: (size) =>
    mounting(
      ({ combobox }) => combobox(size),
      () => expectCount('[role=combobox]', 1),
    ),
  filterItems: () =>
    typing('[role=combobox]', 'w', () => expectCount('[role=option]', DRAWN_OPTIONS)),

  mountMultiCombobox: (size) =>
    mounting(
      ({ multiCombobox }) => multiCombobox(size),
      () => expectBadges(size),
    ),
  mountTags: (size) =>
    mounting(
      ({ tags }) => tags(size),
      () => expectBadges(size),
    ),
  removeBadge: (size) => clicking(find('.badge button'), () => expectBadges(size - 1)),

  mountTabs: (size) =>
    mounting(
      ({ tabs }) => tabs(size, FIELDS_IN_TAB),
      () => expectCount('[role=tab]', size),
    ),
  submitTabs: (size) => clicking(submitButton(), () => expectErrors(size * FIELDS_IN_TAB)),
  openTab() {
    const tab = findAll('[role=tab]').at(-1);
    return clicking(tab, () => expectEqual('The last tab is open', tab.ariaSelected, 'true'));
  },
};
