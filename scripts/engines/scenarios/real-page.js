import * as f from 'bootstrap-form-kit';

const send = f.submit('send', 'Send');

export const realPageScenarios = [
  {
    title: 'an international e-mail address is sent as it was typed',
    form: f.defineForm([f.email('email', 'E-mail'), send]),
    async run(visit) {
      await visit.type('email', 'kim@straße.example');
      await visit.clickButton('Send');
      await visit.expectSent({ email: 'kim@straße.example' });
    },
  },
  {
    title: 'a select that a script changes with no event sends what it shows',
    form: f.defineForm([
      f.select('size', 'Size', { items: ['S', 'M', 'L'], defaultValue: 'S' }),
      send,
    ]),
    async run(visit) {
      await visit.setByScript('size', 'L');
      await visit.expectInputs({ size: 'L' });
      await visit.clickButton('Send');
      await visit.expectSent({ size: 'L' });
    },
  },
  {
    title: 'a hidden input that a script fills in sends what it holds',
    form: f.defineForm([f.hidden('token', { defaultValue: 'old' }), send]),
    async run(visit) {
      await visit.setByScript('token', 'new');
      await visit.clickButton('Send');
      await visit.expectSent({ token: 'new' });
    },
  },
  {
    title: 'a translated page is submitted',
    form: f.defineForm([f.text('name', 'Name'), send]),
    async run(visit) {
      await visit.type('name', 'Kim');
      await visit.translate();
      await visit.clickButton('Send');
      await visit.expectSent({ name: 'Kim' });
    },
  },
  {
    title: 'a translated message changes and goes',
    form: f.defineForm([
      f.text('name', 'Name', { required: true, rules: [f.minLength(3, 'Too short.')] }),
      send,
    ]),
    async run(visit) {
      await visit.clickButton('Send');
      await visit.expectErrors({ name: 'Fill in this field.' });
      await visit.translate();
      await visit.type('name', 'K');
      await visit.expectErrors({ name: 'Too short.' });
      await visit.translate();
      await visit.keys('im');
      await visit.expectErrors({});
      await visit.keys('{Enter}');
      await visit.expectSent({ name: 'Kim' });
    },
  },
];
