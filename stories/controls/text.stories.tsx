import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import CounterExample from './examples/counter';
import counterSource from './examples/counter?raw';
import RevealExample from './examples/reveal';
import revealSource from './examples/reveal?raw';
import TextExample from './examples/text';
import textSource from './examples/text?raw';
import PasswordExample from './examples/password';
import passwordSource from './examples/password?raw';
import EmailExample from './examples/email';
import emailSource from './examples/email?raw';
import UrlExample from './examples/url';
import urlSource from './examples/url?raw';
import TelExample from './examples/tel';
import telSource from './examples/tel?raw';
import SearchExample from './examples/search';
import searchSource from './examples/search?raw';
import TextareaExample from './examples/textarea';
import textareaSource from './examples/textarea?raw';
import HiddenExample from './examples/hidden';
import hiddenSource from './examples/hidden?raw';

/** Controls whose value is a string. An empty one gives `''`, or `null` with `nullable`. */
export default { ...formMeta, title: 'Controls/Text' } satisfies Meta;

/** Spaces around the text are trimmed. */
export const Text: Story = example(TextExample, textSource);

/** A password is never trimmed. `omitted` keeps the repetition out of the values. */
export const Password: Story = example(PasswordExample, passwordSource);

/** International addresses are accepted. */
export const Email: Story = example(EmailExample, emailSource);

/** An address without a scheme gets `https://`. */
export const Url: Story = {
  ...example(UrlExample, urlSource),

  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText('Website'), 'example.com/a');
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ website: 'https://example.com/a' }),
    );
  },
};

/** Free text, with the telephone keypad on a phone. */
export const Tel: Story = example(TelExample, telSource);

/** A search box with its button as an add-on. */
export const Search: Story = example(SearchExample, searchSource);

/** Line ends become `\n` before the length is counted. */
export const Textarea: Story = example(TextareaExample, textareaSource);

/** A hidden value travels with the form. The sender can still change it. */
export const Hidden: Story = {
  ...example(HiddenExample, hiddenSource),

  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ article: '42', revision: 7, comment: '' }),
    );
  },
};

/** The password is hidden again when the form is submitted. */
export const Reveal: Story = {
  ...example(RevealExample, revealSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText(/^Password/), 'correct horse');
    await userEvent.click(canvas.getByRole('button', { name: 'Show password' }));
    await expect(canvas.getByLabelText(/^Password/)).toHaveAttribute('type', 'text');
  },
};

/** Counts down to the `maxLength`, as that rule counts. Nothing is cut off. */
export const Counter: Story = example(CounterExample, counterSource);
