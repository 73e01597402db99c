// One day's work in examples/admin. Each part goes on from where the last one left the page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, visit } from './visit.js';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const PHOTO = { name: 'kettle.png', mimeType: 'image/png', buffer: Buffer.from(PIXEL, 'base64') };
const MANUAL = { name: 'návod.txt', mimeType: 'text/plain', buffer: Buffer.from('Boil water.') };

function toolsFor(page, dataFolder) {
  const role = (kind) => (name) => page.getByRole(kind, { name }).last();
  const [box, combobox, button] = ['textbox', 'combobox', 'button'].map(role);
  return {
    page,
    box,
    combobox,
    press: (name) => button(name).click(),
    follow: (name) => role('link')(name).click(),
    openTab: (name) => role('tab')(name).click(),
    async pick(name, text, option) {
      await combobox(name).fill(text);
      await role('option')(option).click();
    },
    /** Presses Save, and gives what the page sent. */
    async save() {
      const answered = page.waitForResponse((it) => it.request().method() === 'PATCH');
      const [response] = await Promise.all([answered, button('Save').click()]);
      return response.request().postDataJSON();
    },
    expectSaved: () => expect(page.getByText('Saved', { exact: true })).toBeVisible(),
    expectListed: (...names) => expect(page.locator('tbody a')).toHaveText(names),
    stored(name) {
      const { products } = JSON.parse(readFileSync(join(dataFolder, 'shop.json'), 'utf8'));
      return products.find((product) => product.name === name);
    },
  };
}

async function filterTheList({ page, combobox, pick, press, expectListed }) {
  const search = page.getByRole('searchbox');
  const status = combobox('Status');
  await page.goto('/?status=lost');
  await expect(status).toHaveAccessibleDescription('Choose one of the available options.');
  await status.selectOption({ label: 'Any status' });
  await search.fill('kitchen');
  await search.press('Enter');
  await expectListed('Copper kettle', 'Linen apron');
  await expect(search).toBeFocused();
  await pick('Supplier', 'bal', 'Baltic Linen');
  await press('Filter');
  await expectListed('Linen apron');
  await expect(page).toHaveURL(/\?q=kitchen&status=&supplier=2$/);

  await search.fill('never sent');
  await page.goBack();
  await expectListed('Copper kettle', 'Linen apron');
  await expect(search).toHaveValue('kitchen');
  await expect(combobox('Supplier')).toHaveValue('');
  await page.goBack();
  await expect(status).toHaveAccessibleDescription('Choose one of the available options.');
}

async function createInModal({ page, box, pick, press, follow, stored }) {
  await press('New product');
  await box('Name').fill('oak tray');
  await pick('Supplier', 'porto', 'Porto Ceramics');
  await box('Price').fill('1200.5');
  await press('Create');
  await expect(box('Name')).toHaveAccessibleDescription('Another product has this name.');
  await expect(box('Name')).toBeFocused();
  await box('Name').fill('Clay jug');
  await box('Name').press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Clay jug');
  await expect(box('Price')).toHaveValue('1,200.50');
  expect(stored('Clay jug')).toMatchObject({ supplier: 4, price: 1200.5, status: 'draft' });
  await follow('All products');
}

async function leaveRecordAlone({ combobox, follow, save, expectSaved, stored }) {
  const before = stored('Copper kettle');
  await follow('Copper kettle');
  await expect(combobox('Supplier')).toHaveValue('Alpine Metalworks');
  expect(await save()).toEqual({});
  await expectSaved();
  expect(stored('Copper kettle')).toEqual(before);
}

async function editEveryTab(tools) {
  const { page, box, combobox, pick, press, openTab, save, expectSaved, stored } = tools;
  const before = stored('Copper kettle');
  await box('Price').fill('99');
  await combobox('Tags').fill('copper');
  await openTab('Stock');
  await press('Add batch');
  await box('Code (Row 3)').fill('LA-01');
  await pick('Bought from (Row 3)', 'wood', 'Nordic Wood');
  await box('Quantity (Row 3)').fill('3');
  await box('Unit cost (Row 3)').fill('0.1');
  await expect(page.getByLabel('Total worth')).toHaveText('€1,310.00');
  await openTab('Files');
  await page.locator('[type=file]').first().setInputFiles(PHOTO);
  await page.locator('[type=file]').last().setInputFiles(MANUAL);

  // The server's error opens the tab of its row.
  const changes = await save();
  expect(Object.keys(changes).join()).toBe('price,tags,stock,stockWorth,photo,documents');
  await expect(box('Code (Row 3)')).toHaveAccessibleDescription('Another product has this batch.');
  expect(stored('Copper kettle')).toEqual(before);

  // What someone else saves meanwhile is kept, and comes into sight.
  await page.request.patch(`/api/products/${before.id}`, { data: { description: 'By Jo.' } });
  await box('Code (Row 3)').fill('CK-03');
  await save();
  await expectSaved();
  const batch = { code: 'CK-03', supplier: 5, quantity: 3, cost: 0.1, worth: 0.3 };
  expect(stored('Copper kettle')).toEqual({
    ...before,
    price: 99,
    tags: ['kitchen', 'gift', 'copper'],
    description: 'By Jo.',
    stock: [...before.stock, { id: expect.any(Number), ...batch }],
    stockWorth: 1310,
    photo: expect.objectContaining({ name: PHOTO.name }),
    documents: [expect.objectContaining({ name: MANUAL.name })],
  });
}

async function keepIdOfNewRow({ press, save, expectSaved, stored }) {
  const [first, second, added] = stored('Copper kettle').stock;
  await press('Move up (Row 3)');
  expect(await save()).toEqual({ stock: [first, added, second] });
  await expectSaved();
}

async function showWhatIsStored({ page, box, combobox, save, stored }) {
  const read = () =>
    page.locator('form').evaluate((form) => ({
      files: [...form.querySelectorAll('a')].map((link) => [link.text, link.href]),
      inputs: [...form.elements].map((input) => input.checked || input.value),
    }));
  const shown = await read();
  await page.reload();
  await expect(combobox('Supplier')).toHaveValue('Alpine Metalworks');
  await expect(box('Description')).toHaveValue('By Jo.');
  await expect.poll(read).toEqual(shown);
  expect(await save()).toEqual({});

  const { photo, documents } = stored('Copper kettle');
  await expect(page.locator('form img')).toHaveAttribute('src', photo.url);
  expect(await (await page.request.get(photo.url)).body()).toEqual(PHOTO.buffer);
  expect(await (await page.request.get(documents[0].url)).body()).toEqual(MANUAL.buffer);
}

async function warnBeforeLeaving({ page, box, press, follow, expectListed }) {
  await box('Name').fill('Brass kettle');
  await follow('All products');
  await press('Cancel');
  await expect(box('Name')).toHaveValue('Brass kettle');

  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();

  await follow('All products');
  await press('Discard changes');
  await expectListed('Copper kettle', 'Linen apron', 'Crystal vase', 'Oak tray', 'Clay jug');
}

export function tryAdmin(browser, origin, dataFolder) {
  return visit(browser, { baseURL: origin }, async (page) => {
    const tools = toolsFor(page, dataFolder);
    await filterTheList(tools);
    await createInModal(tools);
    await leaveRecordAlone(tools);
    await editEveryTab(tools);
    await keepIdOfNewRow(tools);
    await showWhatIsStored(tools);
    await warnBeforeLeaving(tools);
  });
}
