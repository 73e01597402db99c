import {
  CONDITION,
  FIELDS,
  ROW_FIELDS,
  SHIPPING_FIELDS,
  totalOf,
  UNSAVED,
} from '../forms/order/order.js';
import { record } from '../forms/order/record.js';
import {
  click,
  expectEqual,
  find,
  findAll,
  focus,
  hydrate,
  mount,
  pressKey,
  submitButton,
} from './stage.js';

const EDITED_ROW = 10;

/** What the page has to show and to submit. */
const expected = structuredClone(record);
let submitted;

const createPage = ({ createForm }) => createForm(record, (values) => void (submitted = values));

/** The libraries spell a path as `items.0.qty`, `items[0].qty` or `root_items_0_qty`. */
const pathOf = ({ name }) => name.replace(/^root_/, '').replaceAll(/[\W_]+/g, '.');

const inputsAt = (path) =>
  findAll('input:not([type=hidden]), select, textarea').filter((input) => pathOf(input) === path);

function shownAt(path) {
  const inputs = inputsAt(path);
  const [{ type, checked, selectedOptions, value }] = inputs;
  if (type === 'radio') return inputs.find((it) => it.checked)?.labels[0].textContent.trim();
  return type === 'checkbox' ? checked : (selectedOptions?.[0].text ?? value);
}

/** Calls `visit(path, valueIn)` for every field, those of the rows too. */
function forEachField(visit) {
  for (const { name } of [...FIELDS, ...SHIPPING_FIELDS]) visit(name, (order) => order[name]);
  expected.items.forEach((_, index) => {
    for (const { name } of ROW_FIELDS) {
      visit(`items.${index}.${name}`, (order) => order.items[index][name]);
    }
  });
}

function expectShown(status) {
  forEachField((path, valueIn) => expectEqual(path, `${shownAt(path)}`, `${valueIn(expected)}`));
  expectEqual('The total', find('output').textContent, totalOf(expected.items));
  expectEqual('The status', find('#status').textContent, status);
}

/** The steps of the order page. */
export const orderSteps = {
  mountOrder: () => ({ run: () => mount(createPage), check: () => expectShown('') }),

  hydrateOrder() {
    // The server's HTML has to show the whole record by itself.
    expectShown('');
    const [input] = inputsAt(CONDITION);
    return {
      run: () => hydrate(createPage),
      check() {
        expectEqual("The server's input is kept", input.isConnected, true);
        expectShown('');
      },
    };
  },

  async typeDigit() {
    const [input] = inputsAt(`items.${EDITED_ROW}.qty`);
    const typed = `${input.value}5`;
    expected.items[EDITED_ROW].qty = Number(typed);
    await focus(input);
    return { run: () => pressKey(input, '5', typed), check: () => expectShown(UNSAVED) };
  },

  save() {
    const button = submitButton();
    return {
      run: () => click(button),
      check() {
        expectEqual('It was submitted', !!submitted, true);
        forEachField((path, valueIn) => expectEqual(path, valueIn(submitted), valueIn(expected)));
      },
    };
  },

  hideShipping() {
    const [checkbox] = inputsAt(CONDITION);
    return {
      run: () => click(checkbox),
      check() {
        for (const { name } of SHIPPING_FIELDS) expectEqual(name, inputsAt(name).length, 0);
      },
    };
  },
};
