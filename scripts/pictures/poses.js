const field = (page, label) => page.getByLabel(new RegExp(`^${label}\\*?$`));
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function refuse(page, button) {
  await press(page, button);
  await page.locator('.invalid-feedback:visible').first().waitFor();
}

/** Runs in the page. */
function nameSlots(elements) {
  for (const element of elements) {
    const { left, top } = element.getBoundingClientRect();
    const name = element.ownerDocument.createElement('span');
    name.className = 'name';
    name.textContent = element.dataset.slot;
    const background = element.style.getPropertyValue('--slot');
    Object.assign(name.style, { left: `${left}px`, top: `${top - 11}px`, background });
    element.ownerDocument.body.append(name);
  }
}

/**
 * Each picture by the name of its file and scene: what is done to the page first, and the size of
 * the window where the default does not suit.
 */
export const poses = {
  trip: { width: 760, act: (page) => refuse(page, 'Claim expenses') },
  'first-form': {
    async act(page) {
      await field(page, 'E-mail').fill('ada@example.com');
      await field(page, 'Day').fill('2030-12-20');
      await field(page, 'Guests').fill('12');
      await field(page, 'Someone has an allergy').check();
      await refuse(page, 'Book a table');
    },
  },
  'edit-a-record': {
    async act(page) {
      await page.getByRole('tab', { name: 'Variants' }).click();
      await press(page, 'Add row');
      await page.keyboard.type('TEA-500');
      await refuse(page, 'Save');
    },
  },
  modal: {
    height: 520,
    async act(page) {
      await press(page, 'New contact');
      await field(page, 'Name').fill('Ada Lovelace');
      await press(page, 'New company…');
      await field(page, 'Company name').fill('Initech');
      await page.keyboard.press('Enter');
      await field(page, 'Company name').waitFor({ state: 'detached' });
      await field(page, 'Name').press('Enter');
      await page.locator('.invalid-feedback:visible').waitFor();
    },
  },
  filters: { width: 880, act: (page) => page.getByText('Sencha').waitFor() },
  files: {
    act: (page) =>
      field(page, 'Papers').setInputFiles({
        name: 'deed.pdf',
        mimeType: 'application/pdf',
        buffer: Buffer.alloc(84_000),
      }),
  },
  masks: {
    async act(page) {
      await field(page, 'Card number').pressSequentially('4242424242424242');
      await field(page, 'Expires').pressSequentially('093');
    },
  },
  testing: { act: (page) => refuse(page, 'Invite') },
  'from-react-hook-form': { act: (page) => press(page, 'Add row') },
  texts: {},
  numbers: {},
  dates: {},
  choices: {},
  comboboxes: {
    height: 260,
    async act(page) {
      await field(page, 'combobox').pressSequentially('ma');
      await page.keyboard.press('ArrowDown');
    },
  },
  uploads: { width: 760 },
  groups: {},
  grid: {},
  vertical: {},
  'side-by-side': {},
  inline: { width: 760 },
  'floating-labels': {},
  repeat: {},
  steps: {
    async act(page) {
      await field(page, 'Name').fill('Ada');
      await press(page, 'Next');
      await field(page, 'Address').waitFor();
    },
  },
  tabs: { act: (page) => refuse(page, 'Save') },
  section: { act: (page) => page.getByText('Advanced').click() },
  table: { width: 880 },
  review: {
    async act(page) {
      await press(page, 'Next');
      await field(page, 'Breakfast').check();
      await press(page, 'Next');
      await page.getByRole('button', { name: 'Book' }).waitFor();
    },
  },
  slots: { width: 820, act: (page) => page.locator('[data-slot]').evaluateAll(nameSlots) },
};
