import * as f from 'bootstrap-form-kit';

const send = f.submit('send', 'Send');
const drawn = 'without a script';
const REQUIRED = 'Fill in this field.';

const tabbed = f.defineForm([
  f.tabs([
    f.tab('Product', [f.text('name', 'Name')]),
    f.tab('Stock', [f.section('Codes', [f.text('sku', 'Code', { required: true })])]),
  ]),
  send,
]);

const invoice = f.defineForm([
  f.table(
    'items',
    'Items',
    [
      f.text('sku', 'Code', { rules: [f.unique()] }),
      f.integer('qty', 'Quantity'),
      f.computed(
        'cost',
        'Cost',
        f.derive(['qty'], (qty) => qty * 5),
      ),
    ],
    { min: 1, duplicable: true },
  ),
  f.computed(
    'total',
    'Total',
    f.derive(['items'], (items) => items.reduce((sum, it) => sum + it.cost, 0)),
  ),
  send,
]);

const INVOICE = {
  items: [
    { sku: 'A', qty: 2, cost: 10 },
    { sku: 'AB', qty: 2, cost: 10 },
  ],
  total: 20,
};

const reviewed = f.defineForm([
  f.steps([
    f.step('Post', [
      f.text('title', 'Title'),
      f.text('slug', 'Slug', { defaultValue: f.derive(['title'], (it) => it.toLowerCase()) }),
    ]),
    f.step('Notes', [f.text('note', 'Note')]),
    f.step('Check', [f.review()]),
  ]),
  send,
]);

const texts = (selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent);

/** Each runs with a script, where a button is clicked, and without, where it loads a page. */
function bothWays(title, form, run) {
  return [
    { title, form, run: (visit) => run(visit, (label) => visit.clickButton(label)) },
    {
      title: `${drawn}, ${title}`,
      drawn,
      form,
      run: (visit) => run(visit, (label) => visit.roundTrip(label)),
    },
  ];
}

/** Runs in the page. */
function measure() {
  const [form] = document.forms;
  const label = document.createRange();
  label.selectNodeContents(form.querySelector(`label[for="${form.elements.town.id}"]`));
  const scroller = form.querySelector('.table-responsive');
  return {
    // A row reaches past the form by its gutter.
    fits: form.scrollWidth <= form.clientWidth + 15,
    scrolls: scroller.scrollWidth > scroller.clientWidth,
    hasRoom: form.elements['rows.0.a'].offsetWidth > 140,
    isClear: label.getBoundingClientRect().right <= form.elements.town.getBoundingClientRect().left,
  };
}

export const longFormScenarios = [
  ...[4, 5].map((version) => ({
    title: `a wide table and a long label keep to their cells in version ${version}`,
    props: { version, mode: 'side-by-side', style: { width: 720 } },
    form: f.defineForm([
      f.row([
        f.cell(6, f.text('town', 'Municipalities')),
        f.table(
          'rows',
          'Rows',
          [...'abcde'].map((name) => f.text(name, name)),
          { min: 1 },
        ),
      ]),
    ]),
    run: (visit) =>
      visit.expect(
        'the layout',
        { fits: true, scrolls: true, hasRoom: true, isClear: true },
        measure,
      ),
  })),
  {
    title: 'the arrows move between tabs',
    form: tabbed,
    async run(visit) {
      await visit.type('name', 'Tea{Shift+Tab}{ArrowRight}');
      await visit.expectFocus('Stock');
      await visit.expectInputs({ name: null });
      await visit.keys('{Tab}');
      await visit.expectFocus('Codes');
    },
  },
  ...bothWays('an error opens its tab and its section', tabbed, async (visit, press) => {
    await visit.type('name', 'Tea');
    await press('Send');
    await visit.expectErrors({ sku: REQUIRED });
    await visit.type('sku', 'T1{Enter}');
    await visit.expectSent({ name: 'Tea', sku: 'T1' });
  }),
  ...bothWays(
    'a table copies a row, refuses the twin and adds up',
    invoice,
    async (visit, press) => {
      await visit.type('items.0.sku', 'A{Tab}2');
      await press('Duplicate (Row 1)');
      await visit.expect('the amounts', ['10', '10', '20'], texts, 'output');
      await press('Send');
      const twin = 'Another row has this value. Enter a different one.';
      await visit.expectErrors({ 'items.0.sku': twin, 'items.1.sku': twin });
      await visit.type('items.1.sku', 'B{Enter}');
      await visit.expectSent(INVOICE);
    },
  ),
  ...bothWays(
    'a change returns to the review, and a default follows',
    reviewed,
    async (visit, press) => {
      await visit.type('title', 'Tea');
      await press('Next');
      await visit.type('note', 'Hot');
      await press('Next');
      await visit.expect('the answers', ['Tea', 'tea', 'Hot'], texts, 'dd');
      await press('Change (Post)');
      await visit.type('title', 'Pot');
      await press('Next');
      await visit.expect('the answers', ['TeaPot', 'teapot', 'Hot'], texts, 'dd');
      await visit.clickButton('Send');
      await visit.expectSent({ title: 'TeaPot', slug: 'teapot', note: 'Hot' });
    },
  ),
];
