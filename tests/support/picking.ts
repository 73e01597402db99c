import { act, fireEvent, screen } from '@testing-library/react';
import { vi } from 'vitest';

export const COUNTRIES = [
  { value: 'AT', label: 'Österreich' },
  { value: 'NE', label: 'Niger' },
  { value: 'NG', label: 'Nigeria' },
  { value: 'NO', label: 'Norway' },
  { value: 'SU', label: 'Soviet Union', disabled: true },
];

export const PEOPLE = [
  { value: 7, label: 'Ada Lovelace' },
  { value: 8, label: 'Adam Smith' },
  { value: 9, label: 'Grace Hopper' },
];

export const noMatch = (text) =>
  `“${text}” is not one of the options. Choose one from the list, or clear the text.`;

/** A server that knows `PEOPLE`, and answers at once. */
export function people() {
  return {
    search: vi.fn(async (query) =>
      PEOPLE.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase())),
    ),
    lookup: vi.fn(async (values) =>
      PEOPLE.filter(({ value }) => values.map(Number).includes(value)),
    ),
  };
}

/** A function whose calls each wait for their own `resolve` or `reject`. */
export function slow() {
  const calls = [];
  const fn = (given, context = {}) =>
    new Promise((resolve, reject) =>
      calls.push({
        given,
        ...context,
        resolve: (value) => act(async () => resolve(value)),
        reject: () => act(async () => reject(new Error('Offline'))),
      }),
    );
  return Object.assign(fn, { calls });
}

export const textsOf = (role) => screen.queryAllByRole(role).map((it) => it.textContent);

/** The texts of the badges, or the names of the files. */
export const entries = () => [...document.querySelectorAll('li [id]')].map((it) => it.textContent);

export const messages = () =>
  [...document.querySelectorAll('.invalid-feedback')].map((it) => it.textContent);

export const file = (name, type = '', text = 'x') => new File([text], name, { type });

export function drop(input, ...files) {
  return act(async () => void fireEvent.drop(input, { dataTransfer: { files } }));
}

export const flush = () => act(async () => {});

export function memoryStorage() {
  const kept = new Map();
  return {
    getItem: (key) => kept.get(key) ?? null,
    setItem: (key, text) => void kept.set(key, text),
    removeItem: (key) => void kept.delete(key),
  };
}
