import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { z } from 'zod';
import { storedListing } from '../../stories/guides/fake-api';

/** A control that is labelled with its kind, and with the option that it shows. */
function sample(kind, defaultValue, options = {}, shown = '') {
  const name = kind + shown.replace(/\W/g, '');
  return f[kind](name, shown ? `${kind}, ${shown}` : kind, { defaultValue, ...options });
}

function gallery(...controls) {
  const form = f.defineForm([f.row(controls.map((control) => f.cell(6, control)))]);
  return () => <BootstrapForm form={form} />;
}

function Stars({ value }) {
  return <div className="fs-4 text-warning">{'★'.repeat(value).padEnd(5, '☆')}</div>;
}

const items = ['Small', 'Medium', 'Large'];

export const Texts = gallery(
  sample('text', 'Ada Lovelace'),
  sample('password', 'correct horse', { reveal: true }, 'reveal'),
  sample('email', 'ada@example.com'),
  sample('url', 'https://example.com'),
  sample('tel', '+44 20 7946 0000'),
  sample('search', 'green tea', { suffix: f.submit('find', 'Find') }, 'suffix'),
  sample('textarea', 'Two lines\nof text', { counter: true, rules: [f.maxLength(80)] }, 'counter'),
  sample('tags', ['organic', 'loose leaf']),
);

export const Numbers = gallery(
  sample('integer', 12),
  sample('number', 1250.5, { decimals: 3, suffix: 'kg' }, 'decimals'),
  sample('money', 1299.5, { currency: 'EUR' }),
  sample('slider', 70),
  sample('color', '#6f42c1'),
  sample('custom', 4, { widget: Stars, schema: z.int() }, 'your widget'),
);

export const Dates = gallery(
  sample('date', '2030-12-31'),
  sample('formattedDate', '2030-12-31'),
  sample('dateTime', '2030-12-31T18:30'),
  sample('formattedDateTime', '2030-12-31T18:30'),
  sample('time', '18:30'),
);

export const Choices = gallery(
  sample('checkbox', true),
  sample('checkbox', true, { switch: true }, 'switch'),
  sample('radioList', 'Medium', { items }),
  sample('checkboxList', ['Small', 'Large'], { items }),
  sample('radioList', 'Medium', { items, buttons: true }, 'buttons'),
  sample('checkboxList', ['Small'], { items, inline: true }, 'inline'),
  sample('select', 'Medium', { items }),
  sample('multiSelect', ['Small', 'Medium'], { items, rows: 3 }),
);

const cities = ['Kraków', 'Lima', 'Málaga', 'Malmö', 'Manila', 'Oslo'];

export const Comboboxes = gallery(
  sample('combobox', undefined, { items: cities }),
  sample('multiCombobox', ['Kraków', 'Oslo'], { items: cities }),
);

export const Files = gallery(
  sample('upload'),
  sample('multiUpload'),
  sample('attachment', storedListing.photo),
  sample('attachments', [...storedListing.papers, { id: 3, name: 'deed.pdf', size: 84_000 }]),
);
