import * as f from 'bootstrap-form-kit';

const send = f.submit('send', 'Send');

const choices = f.defineForm([
  f.text('name', 'Name'),
  f.select('size', 'Size', { items: ['S', 'M', 'L'], defaultValue: 'S' }),
  f.radioList('drink', 'Drink', { items: ['tea', 'coffee'], defaultValue: 'tea' }),
  f.checkbox('news', 'News', { defaultValue: true }),
  send,
]);

const CHANGED = { name: 'Kim', size: 'L', drink: ['coffee'], news: [] };

async function changeChoices(visit) {
  await visit.type('name', 'Kim');
  await visit.focusAndType('size', 'L');
  await visit.tick('drink', 'coffee');
  await visit.tick('news');
  await visit.expectInputs(CHANGED);
}

async function sendChanged(visit) {
  await visit.expectInputs(CHANGED);
  await visit.clickButton('Send');
  await visit.expectSent({ name: 'Kim', size: 'L', drink: 'coffee', news: false });
}

export const serverRenderedScenarios = [
  {
    title: 'without a script, errors and new rows come back from the server',
    drawn: 'without a script',
    form: f.defineForm([
      f.email('email', 'E-mail', { required: true }),
      f.repeat('items', 'Items', [f.number('weight', 'Weight')], { min: 1 }),
      send,
    ]),
    async run(visit) {
      await visit.type('items.0.weight', '0,25');
      await visit.roundTrip('Add row');
      await visit.type('items.1.weight', '2');
      await visit.roundTrip('Send');
      await visit.expectErrors({ email: 'Fill in this field.' });
      await visit.expectInputs({ 'items.0.weight': '0,25', 'items.1.weight': '2' });
      await visit.type('email', 'kim@example.com{Enter}');
      await visit.expectSent({
        email: 'kim@example.com',
        items: [{ weight: 0.25 }, { weight: 2 }],
      });
    },
  },
  {
    title: 'what is entered before hydration is sent',
    drawn: 'hydrated late',
    form: choices,
    async run(visit) {
      await changeChoices(visit);
      await visit.hydrate();
      await sendChanged(visit);
    },
  },
  {
    title: 'choices that Back restores are sent, when the page hydrates at once',
    drawn: 'hydrated',
    form: choices,
    async run(visit) {
      await changeChoices(visit);
      await visit.leaveAndGoBack();
      await sendChanged(visit);
    },
  },
  {
    title: 'choices that Back restores are sent, when the page hydrates late',
    drawn: 'hydrated late',
    form: choices,
    async run(visit) {
      await visit.hydrate();
      await changeChoices(visit);
      await visit.leaveAndGoBack();
      await visit.expectInputs(CHANGED);
      await visit.hydrate();
      await sendChanged(visit);
    },
  },
];
