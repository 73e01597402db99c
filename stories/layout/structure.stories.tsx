import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import GroupsExample from './examples/groups';
import groupsSource from './examples/groups?raw';
import ButtonsExample from './examples/buttons';
import buttonsSource from './examples/buttons?raw';
import ContentExample from './examples/content';
import contentSource from './examples/content?raw';
import NestedExample from './examples/nested';
import nestedSource from './examples/nested?raw';

/** Nodes are drawn in the order written, and any of them nests in any other. */
export default { ...formMeta, title: 'Layout/Structure' } satisfies Meta;

/** A group is a fieldset with a legend. */
export const Groups: Story = example(GroupsExample, groupsSource);

/** `buttons` puts them on one line. The handler is told which one submitted. */
export const Buttons: Story = example(ButtonsExample, buttonsSource);

/** `content` takes text or any React node. */
export const Content: Story = example(ContentExample, contentSource);

/** `nested` draws nothing of its own. Its values become an object. */
export const Nested: Story = {
  ...example(NestedExample, nestedSource),

  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getAllByLabelText('City')[1]!, 'Brno');
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({
        billing: { street: '', city: '' },
        delivery: { street: '', city: 'Brno' },
      }),
    );
  },
};
