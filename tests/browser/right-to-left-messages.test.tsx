import { render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { ar } from 'bootstrap-form-kit/locales';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { expect, test } from 'vitest';

test.each([
  ['built-in', undefined],
  ["app's own", 'الحد الأدنى {min} درجة'],
])(
  'the minus of a limit stands left of its digits in the %s Arabic message',
  async (_, message) => {
    const form = f.defineForm([f.number('x', 'X', { rules: [f.min(-5.5, message)] })]);
    const result = await f.parseForm(form, { x: '-9' }, { locale: ar });
    render(<BootstrapForm form={form} dir="rtl" locale={ar} result={result} />);
    const text = (await screen.findByText(/-5\.5/)).firstChild as Text;
    const leftOf = (character: string) => {
      const range = new Range();
      range.setStart(text, text.data.indexOf(character));
      range.setEnd(text, text.data.indexOf(character) + 1);
      return range.getBoundingClientRect().left;
    };
    expect(leftOf('-')).toBeLessThan(leftOf('5'));
  },
);
