import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import VerticalExample from './examples/vertical';
import verticalSource from './examples/vertical?raw';
import SideBySideExample from './examples/side-by-side';
import sideBySideSource from './examples/side-by-side?raw';
import InlineExample from './examples/inline';
import inlineSource from './examples/inline?raw';
import MixedExample from './examples/mixed';
import mixedSource from './examples/mixed?raw';
import FloatingLabelsExample from './examples/floating-labels';
import floatingLabelsSource from './examples/floating-labels?raw';
import NavbarExample from './examples/navbar';
import navbarSource from './examples/navbar?raw';
import PlaintextExample from './examples/plaintext';
import plaintextSource from './examples/plaintext?raw';

/** The mode comes from the renderer or the `mode` prop. A control, row or group can have its own. */
export default { ...formMeta, title: 'Layout/Modes' } satisfies Meta;

/** Labels above their inputs: the default. */
export const Vertical: Story = example(VerticalExample, verticalSource);

/** Checkboxes and buttons line up with the inputs. */
export const SideBySide: Story = example(SideBySideExample, sideBySideSource);

/** One line on a wide screen, stacked on a narrow one. */
export const Inline: Story = example(InlineExample, inlineSource);

/** A message does not move the rest of the line. */
export const InlineWithError: Story = {
  ...example(InlineExample, inlineSource),

  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await expect(await canvas.findByText('Enter a user name.')).toBeVisible();
  },
};

/** A side-by-side form with a vertical row, an inline group and a vertical control. */
export const Mixed: Story = example(MixedExample, mixedSource);

/** Bootstrap 5, in vertical mode. Controls that cannot hold a label keep the usual one. */
export const FloatingLabels: Story = {
  ...example(FloatingLabelsExample, floatingLabelsSource),
  globals: { version: 'bs5' },
};

/** `plaintext` shows the values as text, in the same layout. Turn it off in the controls panel. */
export const Plaintext: Story = {
  ...example(PlaintextExample, plaintextSource),
  args: { plaintext: true },
};

/** An inline form stands in the middle of a navbar. */
export const InNavbar: Story = example(NavbarExample, navbarSource);
