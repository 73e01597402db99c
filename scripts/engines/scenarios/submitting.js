import * as f from 'bootstrap-form-kit';

const send = f.submit('send', 'Send');
const note = { name: 'note.txt', text: 'Hello' };

export const submitScenarios = [
  {
    title: 'a refused submit shows its messages and focuses the first field',
    form: f.defineForm([
      f.text('nickname', 'Nickname'),
      f.text('name', 'Name', { required: true }),
      f.integer('age', 'Age', { rules: [f.min(18, 'Too young.')] }),
      send,
    ]),
    async run(visit) {
      // The click takes the focus from a wrong field, whose message moves the button.
      await visit.type('age', '1');
      await visit.clickButton('Send');
      await visit.expectErrors({ name: 'Fill in this field.', age: 'Too young.' });
      await visit.expectFocus('name');
      await visit.keys('Kim');
      await visit.type('age', '9');
      await visit.expectErrors({});
      await visit.clickButton('Send');
      await visit.expectSent({ nickname: '', name: 'Kim', age: 19 });
    },
  },
  {
    title: 'a half-typed date is refused, and not sent as empty',
    form: f.defineForm([f.date('day', 'Day'), send]),
    async run(visit) {
      await visit.focusAndType('day', '12');
      await visit.clickButton('Send');
      await visit.expectErrors({
        day: 'This date or time is incomplete or does not exist. Check every part of it.',
      });
      await visit.expectFocus('day');
    },
  },
  {
    title: 'Enter submits by the main button',
    form: f.defineForm([
      f.text('name', 'Name', { required: true }),
      f.submit('draft', 'Save draft', { validate: false }),
      send,
    ]),
    async run(visit) {
      await visit.type('name', '{Enter}');
      await visit.expectErrors({ name: 'Fill in this field.' });
      await visit.keys('Kim{Enter}');
      await visit.expectSent({ name: 'Kim' });
    },
  },
  {
    title: 'a reset brings the defaults back and clears errors and files',
    form: f.defineForm([
      f.integer('age', 'Age', { rules: [f.max(120, 'Too old.')] }),
      f.select('size', 'Size', { items: ['S', 'M', 'L'] }),
      f.checkbox('news', 'News'),
      f.upload('file', 'File'),
      f.buttons([send, f.reset('reset', 'Reset')]),
    ]),
    props: { defaultValues: { age: 30, size: 'M', news: true } },
    async run(visit) {
      await visit.type('age', '0');
      await visit.focusAndType('size', 'L');
      await visit.tick('news');
      await visit.chooseFiles('file', [note]);
      await visit.clickButton('Send');
      await visit.expectErrors({ age: 'Too old.' });
      await visit.expectInputs({ age: '300', size: 'L', news: [] });
      await visit.clickButton('Reset');
      await visit.expectInputs({ age: '30', size: 'M', news: ['on'], file: '' });
      await visit.expectErrors({});
      await visit.clickButton('Send');
      await visit.expectSent({ age: 30, size: 'M', news: true, file: null });
    },
  },
  {
    title: 'an upload that is too large is refused, and the next one is sent',
    form: f.defineForm([
      f.upload('file', 'File', { rules: [f.maxFileSize(10, 'Too large.')] }),
      send,
    ]),
    async run(visit) {
      await visit.chooseFiles('file', [{ name: 'long.txt', text: 'More than ten bytes' }]);
      await visit.clickButton('Send');
      await visit.expectErrors({ file: 'Too large.' });
      await visit.expectFocus('file');
      await visit.chooseFiles('file', [note]);
      await visit.expectErrors({});
      await visit.clickButton('Send');
      await visit.expectSent({ file: note });
    },
  },
];
