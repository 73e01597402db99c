import { expect as baseExpect } from 'playwright/test';

/** Only a failure waits this long. A loaded machine may be building another example meanwhile. */
const PATIENCE = 90_000;

export const expect = baseExpect.configure({ timeout: PATIENCE });

/** Runs `scenario` in a page of its own, and fails if the page throws or logs a complaint. */
export async function visit(browser, options, scenario) {
  // Bootstrap then neither scrolls smoothly nor fades, which costs frames and delays each click.
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.setDefaultTimeout(PATIENCE);
  const complaints = new Set();
  page.on('pageerror', (error) => complaints.add(error.message));
  page.on('console', (message) => {
    // The browser itself logs every answer with an error status.
    const isComplaint =
      /error|warning/.test(message.type()) && !/status of 422/.test(message.text());
    if (isComplaint) complaints.add(message.text());
  });
  try {
    await scenario(page);
    expect([...complaints]).toEqual([]);
  } catch (error) {
    // A complaint is often the cause of what failed after it.
    throw new Error([...complaints, error.stack].join('\n'), { cause: error });
  } finally {
    await page.close();
  }
}
