// One customer's way through the order form of the examples, the same with and without JavaScript.
import { expect, visit } from './visit.js';

const VALUES = {
  name: 'Jo Doe',
  email: 'jo@example.com',
  ship: true,
  street: '1 High Street',
  items: [
    { product: 'Coffee', weight: 0.25 },
    { product: 'Tea', weight: 1 },
  ],
};

/** Holds back the scripts of a page, and returns the function that lets them through. */
async function holdScripts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  return release;
}

/** A form posts the fields that it does not offer only until it is hydrated. */
function hydrated(page) {
  return expect(page.locator('[name=__unseen]')).toHaveCount(0);
}

async function placeOrder(page, url, javaScript) {
  const box = (name) => page.getByRole('textbox', { name });
  const press = (name) => page.getByRole('button', { name }).click();
  const expectError = async (name, message) => {
    await expect(box(name)).toHaveAttribute('aria-invalid', 'true');
    await expect(box(name)).toHaveAccessibleDescription(message);
  };
  const expectProducts = async (...names) => {
    await expect(box('Product')).toHaveCount(names.length);
    for (const [at, name] of names.entries())
      await expect(box('Product').nth(at)).toHaveValue(name);
  };

  const release = javaScript === 'delayed' ? await holdScripts(page) : undefined;
  await page.goto(url, { waitUntil: 'commit' });
  if (javaScript === 'on') {
    await box('Name').waitFor();
    await page.waitForLoadState();
    await hydrated(page);
  }
  await box('Name').fill('Jo Doe');
  await box('E-mail').fill('jo@');
  await page.getByLabel('Ship to an address').check();
  release?.();
  if (javaScript === 'off') await expect(box('Street')).toHaveCount(0);
  else await expect(box('Street')).toBeVisible();

  await press('Next');
  await expectError('E-mail', /Enter an e-mail address/);
  await expect(box('E-mail')).toHaveValue('jo@');
  await box('E-mail').fill('blocked@example.com');
  await box('Street').fill('1 High Street');
  await box('Street').press('Enter');

  await box('Product').fill('Tea');
  await press('Add row');
  await expectProducts('Tea', '');
  await box('Product').nth(1).fill('Cocoa');
  await press('Add row');
  await expectProducts('Tea', 'Cocoa', '');
  await box('Product').nth(2).fill('Coffee');
  await box('Weight').nth(2).fill('0,25');
  await press('Remove (Row 2)');
  await expectProducts('Tea', 'Coffee');
  await press('Move up (Row 2)');
  await expectProducts('Coffee', 'Tea');

  await press('Back');
  await expect(box('Name')).toHaveValue('Jo Doe');
  await press('Next');
  await press('Place order');
  await expectError('E-mail', /This address cannot place orders/);
  // An ordinary post has loaded the page anew, and its script may still be on the way.
  await page.waitForLoadState();
  await expect(box('E-mail')).toHaveValue('blocked@example.com');
  await box('E-mail').fill('jo@example.com');
  await press('Next');
  await expect(box('Weight').first()).toHaveValue('0,25');
  await press('Place order');
  return JSON.parse(await page.getByRole('status').locator('pre').textContent());
}

/** `javaScript` is 'on', 'off' or 'delayed'. `posts` is how many of each kind the page should make. */
export function tryOrder(browser, url, javaScript, posts) {
  return visit(browser, { javaScriptEnabled: javaScript !== 'off' }, async (page) => {
    const sent = {};
    page.on('request', (request) => {
      const kind = request.resourceType();
      if (request.method() === 'POST') sent[kind] = (sent[kind] ?? 0) + 1;
    });
    expect(await placeOrder(page, url, javaScript)).toEqual(VALUES);
    expect(sent).toEqual(posts);
  });
}
