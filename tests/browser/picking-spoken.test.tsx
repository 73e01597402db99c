import { virtual } from '@guidepup/virtual-screen-reader/browser.js';
import { screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { COUNTRIES, file, people, slow } from '../support/picking';
import { showForm } from './support/page';

afterEach(() => virtual.stop());

async function listenTo(node, defaultValues?) {
  const { form } = showForm([node], { defaultValues });
  await virtual.start({ container: form });
}

/** Does something, and waits until each of these has been spoken because of it. */
async function hear(action, ...phrases) {
  await virtual.clearSpokenPhraseLog();
  await (typeof action === 'string' ? userEvent.keyboard(action) : action());
  const wanted = phrases.map((it) => (typeof it === 'string' ? it : expect.stringMatching(it)));
  await waitFor(async () =>
    expect(await virtual.spokenPhraseLog()).toEqual(expect.arrayContaining(wanted)),
  );
}

/** Moves the reader's own cursor, which goes round at the end of the form. */
async function readOnTo(phrase) {
  for (let steps = 0; steps < 40; steps++) {
    await virtual.next();
    if (phrase.test(await virtual.lastSpokenPhrase())) return;
  }
}

/** This reader tells of the active option only as its cursor comes to the input. */
async function arrowDown() {
  await userEvent.keyboard('{ArrowDown}');
  await readOnTo(/^combobox/);
}

const back = (times) => `{Shift>}${'{Tab}'.repeat(times)}{/Shift}`;

const enter = () => document.querySelector('input:not([type=hidden])').focus();

test('a combobox speaks its state, its results, the active option and its error', async () => {
  await listenTo(f.combobox('x', 'Country', { items: COUNTRIES }));
  await hear(enter, /^combobox, Country, .*not expanded/);
  await hear('nig', 'polite: 2 results');
  await hear(arrowDown, /^combobox, Country, .*active descendant Niger\b/);
  await hear(arrowDown, /active descendant Nigeria/);
  await hear('zz', 'polite: No results');
  await userEvent.tab();
  await hear(enter, /^combobox, Country, nigzz, “nigzz” is not one of the options.*, invalid/);
});

test('a multiCombobox speaks its search, and each badge that comes and goes', async () => {
  await listenTo(f.multiCombobox('x', 'People', people()), { x: [7] });
  await screen.findByText('Ada Lovelace');
  await hear(enter, /^combobox, People, Ada Lovelace/);
  await hear('gra', 'polite: Searching…', 'polite: 1 result');
  await hear('{Enter}', 'polite: Grace Hopper added');
  await hear('{Tab}', 'button, Remove Ada Lovelace');
  await hear('{Enter}', 'polite: Ada Lovelace removed', /^combobox, People/);
});

test('tags speak their hint, and each that is added, repeated or removed', async () => {
  await listenTo(f.tags('x', 'Tags'));
  await hear(enter, /^textbox, Tags, .*Separate several with commas/);
  await hear('tea,', 'polite: tea added');
  await hear('tea{Enter}', 'polite: tea is already in the list');
  await hear('{Backspace}', 'polite: tea removed');
});

test('attachments speak their files, and how each upload ends', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const upload = slow();
  await listenTo(f.attachments('x', 'Files', { upload }), {
    x: [{ id: 1, name: 'old.pdf', url: '/1' }],
  });
  await hear(enter, /Files, old\.pdf/);
  await hear(() => userEvent.upload(document.activeElement, file('a.txt')), 'polite: a.txt added');
  await hear(back(3), 'button, Cancel (a.txt)', 'button, Remove old.pdf', 'link, old.pdf');
  await hear(() => readOnTo(/^progressbar/), /^progressbar, Uploading a\.txt/);
  await hear(() => upload.calls[0].reject(), /^polite: “a\.txt” could not be uploaded/);
  await hear('{Tab}{Tab}', 'button, Try again (a.txt)');
  await userEvent.keyboard('{Enter}');
  await hear(() => upload.calls[1].resolve({ id: 2, name: 'a.txt' }), 'polite: a.txt uploaded');
  await hear(`${back(2)}{Enter}`, 'polite: old.pdf removed');
});
