import * as f from 'bootstrap-form-kit';

const send = f.submit('send', 'Send');
const recipe = { name: 'recipe.txt', text: 'Grind.' };

/** Steps of the same height, so that the buttons of each lie where those of the last one did. */
function wizard(...names) {
  return f.defineForm([f.steps(names.map((name) => f.step(name, [f.text(name, name)]))), send]);
}

export const layoutScenarios = [
  {
    title: 'rows are added, moved and removed with their text and files',
    form: f.defineForm([
      f.repeat('items', 'Items', [f.text('name', 'Name'), f.upload('file', 'File')], {
        min: 1,
        sortable: true,
      }),
      send,
    ]),
    async run(visit) {
      await visit.type('items.0.name', 'Tea');
      await visit.clickButton('Add row');
      await visit.expectFocus('items.1.name');
      await visit.keys('Cocoa');
      await visit.clickButton('Add row');
      await visit.expectFocus('items.2.name');
      await visit.keys('Coffee');
      await visit.chooseFiles('items.2.file', [recipe]);
      await visit.clickButton('Move up (Row 3)');
      await visit.expectFocus('Move up (Row 2)');
      await visit.keys('{Enter}');
      await visit.expectFocus('Move down (Row 1)');
      await visit.expectInputs({ 'items.0.name': 'Coffee', 'items.1.name': 'Tea' });
      await visit.clickButton('Remove (Row 2)');
      await visit.expectInputs({ 'items.1.name': 'Cocoa', 'items.2.name': null });
      await visit.expectFocus('items.1.name');
      // Enter in a row must not press one of the row's buttons.
      await visit.keys('{Enter}');
      await visit.expectSent({
        items: [
          { name: 'Coffee', file: recipe },
          { name: 'Cocoa', file: null },
        ],
      });
    },
  },
  {
    title: 'steps check their own fields, and keep them on the way back',
    form: f.defineForm([
      f.steps([
        f.step('You', [f.text('name', 'Name', { required: true })]),
        f.step('Address', [f.text('street', 'Street', { required: true })]),
      ]),
      send,
    ]),
    async run(visit) {
      await visit.clickButton('Next');
      await visit.expectErrors({ name: 'Fill in this field.' });
      await visit.expectFocus('name');
      await visit.keys('Kim{Enter}');
      await visit.type('street', 'High Street');
      await visit.clickButton('Back');
      await visit.expectInputs({ name: 'Kim', street: null });
      await visit.clickButton('Next');
      await visit.expectInputs({ name: null, street: 'High Street' });
      await visit.clickButton('Send');
      await visit.expectSent({ name: 'Kim', street: 'High Street' });
    },
  },
  {
    title: 'the legend of a new step takes the focus',
    form: wizard('first', 'second'),
    async run(visit) {
      await visit.type('first', 'a{Enter}');
      await visit.expectFocus('Step 2 of 2: second');
      await visit.keys('{Tab}');
      await visit.expectFocus('second');
      await visit.clickButton('Back');
      await visit.expectFocus('Step 1 of 2: first');
    },
  },
  {
    title: 'a double click on Next does not press the Submit that takes its place',
    form: wizard('first', 'second', 'third'),
    async run(visit) {
      await visit.type('first', 'a{Enter}');
      await visit.type('second', 'b');
      const point = await visit.doubleClickButton('Next');
      await visit.expectStep('Step 3 of 3: third');
      await visit.expectButtonAt(point, 'Send');
      await visit.type('third', 'c');
      await visit.clickButton('Send');
      await visit.expectSent({ first: 'a', second: 'b', third: 'c' });
    },
  },
  {
    title: 'a double click on Next does not press the Back that takes its place',
    form: wizard('first', 'second'),
    async run(visit) {
      const point = await visit.doubleClickButton('Next');
      await visit.expectStep('Step 2 of 2: second');
      await visit.expectButtonAt(point, 'Back');
      await visit.type('second', 'b');
      await visit.clickButton('Send');
      await visit.expectSent({ first: '', second: 'b' });
    },
  },
];
