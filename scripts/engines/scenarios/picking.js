import * as f from 'bootstrap-form-kit';

const send = f.submit('send', 'Send');
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
const people = [
  { value: 7, label: 'Ada' },
  { value: 9, label: 'Grace' },
];
const old = { id: 1, name: 'old.pdf' };

const optionTexts = () =>
  [...document.querySelectorAll('[role=option]')].map((it) => it.textContent);

export const pickingScenarios = [
  {
    title: 'a combobox in a table is searched, closed, and picked from by key and by click',
    form: f.defineForm([
      f.table(
        'rows',
        'Rows',
        [f.combobox('city', 'City', { items: ['Bergen', 'Malmö', 'Málaga'] })],
        { min: 2 },
      ),
      send,
    ]),
    async run(visit) {
      await visit.typeAt('City (Row 1)', 'mal');
      await visit.expect('the options', ['Malmö', 'Málaga'], optionTexts);
      await visit.keys('{Escape}');
      await visit.expect('the options', [], optionTexts);
      await visit.keys('{ArrowDown}{ArrowDown}{Enter}');
      await visit.typeAt('City (Row 2)', '');
      // It lies below the table, which scrolls.
      await visit.click('[role=option]:last-child');
      await visit.keys('{Enter}');
      await visit.expectSent({ rows: [{ city: 'Málaga' }, { city: 'Málaga' }] });
    },
  },
  {
    title: 'a submit waits for a search and an upload, and takes a tag that is still typed',
    form: f.defineForm([
      f.attachments('files', 'Files', {
        defaultValue: [old],
        upload: ({ name }) => pause(1500).then(() => ({ id: 2, name })),
      }),
      f.combobox('who', 'Who', {
        search: () => pause(1000).then(() => people),
        lookup: () => people,
      }),
      f.tags('tags', 'Tags'),
      send,
    ]),
    async run(visit) {
      await visit.attachFiles('files', [{ name: 'new.txt', text: 'New' }]);
      await visit.typeAt('Who', 'grace');
      await visit.typeAt('Tags', 'a,b{Enter}{Backspace}c');
      await visit.clickButton('Send');
      await visit.expectSent({
        files: [old, { id: 2, name: 'new.txt' }],
        who: 9,
        tags: ['a', 'c'],
      });
    },
  },
  {
    title: 'badges and files that are changed before hydration are sent',
    drawn: 'hydrated late',
    form: f.defineForm([
      f.multiCombobox('who', 'Who', { items: people, defaultValue: [7] }),
      f.attachments('files', 'Files', { defaultValue: [old] }),
      send,
    ]),
    async run(visit) {
      const file = { name: 'new.txt', text: 'New' };
      await visit.click('[aria-label="Ada"]');
      await visit.click('[aria-label="old.pdf"]');
      await visit.attachFiles('files', [file]);
      await visit.typeAt('Who', 'Grace{Tab}');
      await visit.hydrate();
      await visit.clickButton('Send');
      await visit.expectSent({ who: [9], files: [file] });
    },
  },
];
