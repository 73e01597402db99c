import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const CONTENT_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

// Bootstrap's stylesheet draws its icons from data: URLs.
const POLICY = "default-src 'self'; img-src 'self' data:";

async function serve(files, csp) {
  const server = createServer(({ url }, response) => {
    if (!(url in files)) return response.writeHead(404).end();
    if (csp) response.setHeader('Content-Security-Policy', POLICY);
    response.setHeader('Content-Type', `${CONTENT_TYPES[extname(url)]}; charset=utf-8`);
    response.end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function expectVisibleError(input) {
  const page = input.page();
  await input.and(page.locator('[aria-invalid="true"]')).waitFor();
  const ids = (await input.getAttribute('aria-describedby')).split(' ');
  const described = page.locator(ids.map((id) => `[id="${id}"]`).join());
  // Bootstrap hides this class, unless the markup around it is right.
  const message = described.and(page.locator('.invalid-feedback, :has(.invalid-feedback)'));
  await message.filter({ hasText: /\S/ }).waitFor({ state: 'visible' });
}

async function signUp(page) {
  const submissions = [];
  page.on('console', (message) => message.type() === 'log' && submissions.push(message));
  const field = (label) => page.getByLabel(new RegExp(`^${label}`));
  const submit = () => page.getByRole('button', { name: 'Sign up' }).click();

  await field('First name').waitFor();
  const display = await field('First name').evaluate((input) => getComputedStyle(input).display);
  assert.equal(display, 'block', "Bootstrap's stylesheet does not reach the inputs.");

  await field('E-mail').fill('ada');
  await field('Age').fill('7');
  await field('Ship to an address').check();
  await submit();
  for (const label of ['First name', 'E-mail', 'Age', 'Street']) {
    await expectVisibleError(field(label));
  }
  assert.equal(submissions.length, 0, 'Invalid values were submitted.');

  await field('First name').pressSequentially('Ada');
  await field('E-mail').fill('ada@example.com');
  await field('Age').fill('36');
  await field('Street').fill('1 High Street');
  await Promise.all([page.waitForEvent('console', (each) => each.type() === 'log'), submit()]);

  assert.deepEqual(await submissions[0].args()[0].jsonValue(), {
    firstName: 'Ada',
    surname: '',
    email: 'ada@example.com',
    age: 36,
    ship: true,
    street: '1 High Street',
  });
  assert.equal(await page.locator('.invalid-feedback:visible').count(), 0, 'A message stayed.');
  assert.equal(submissions.length, 1, 'One click submitted more than once.');
}

/** Fills in the sign-up form wrongly, then rightly. Any complaint in the console fails it. */
export async function trySignUp(browser, files, { csp = false }) {
  const server = await serve(files, csp);
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  // A violation that the page catches never reaches the console, yet a site would be told of it.
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      console.error(`Content Security Policy: ${violatedDirective} blocked ${blockedURI}`),
    ),
  );

  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    await signUp(page);
  } catch (error) {
    problems.push(error.message);
  } finally {
    await page.close();
    server.close();
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));
}
