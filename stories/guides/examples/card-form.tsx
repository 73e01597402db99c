import { Maskito } from '@maskito/core';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';

/** The attributes of an input with a mask, in which each 0 stands for a digit. */
function masked(shape: string) {
  const mask = [...shape].map((character) => (character === '0' ? /\d/ : character));
  const masks = new WeakMap<HTMLInputElement, Maskito>();
  return {
    inputMode: 'numeric' as const,
    ref(input: HTMLInputElement | null) {
      if (input && !masks.has(input)) masks.set(input, new Maskito(input, { mask }));
    },
  };
}

const card = f.defineForm([
  f.text('number', 'Card number', {
    required: true,
    attributes: masked('0000 0000 0000 0000'),
    rules: [
      f.filter((text: string) => text.replaceAll(' ', '')),
      f.pattern(/\d{16}/, 'Enter all 16 digits.'),
    ],
  }),
  f.text('expires', 'Expires', {
    required: true,
    placeholder: 'MM/YY',
    attributes: masked('00/00'),
    rules: [f.pattern(/(0[1-9]|1[0-2])\/\d\d/, 'Enter a month and a year, such as 09/31.')],
  }),
  f.submit('save', 'Save card'),
]);

export function CardForm({ save }: { save: (values: f.Values<typeof card>) => void }) {
  return <BootstrapForm form={card} onSubmit={(values) => save(values)} />;
}
