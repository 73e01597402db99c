import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import RepeatExample from './examples/repeat';
import repeatSource from './examples/repeat?raw';
import StepsExample from './examples/steps';
import stepsSource from './examples/steps?raw';
import WhenExample from './examples/when';
import whenSource from './examples/when?raw';

/** Fields that come and go, rows that people add, and forms of several steps. */
export default { ...formMeta, title: 'Layout/Conditions, rows and steps' } satisfies Meta;

/** Only the branch that is shown is checked and submitted. What was typed returns with it. */
export const When: Story = {
  ...example(WhenExample, whenSource),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText(/^Address/), 'jo@');
    await userEvent.click(canvas.getByLabelText('Phone'));
    await userEvent.type(canvas.getByLabelText(/^Number/), '555 0100{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ channel: 'phone', phone: '555 0100' }),
    );
    await userEvent.click(canvas.getByLabelText('E-mail'));
    await expect(canvas.getByLabelText(/^Address/)).toHaveValue('jo@');
  },
};

/** An array of objects. A condition in a row reads that row. */
export const Repeat: Story = {
  ...example(RepeatExample, repeatSource),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText(/^Name/), 'Jo');
    await userEvent.click(canvas.getByRole('button', { name: 'Add guest' }));
    await userEvent.keyboard('Al{Tab} {Tab}7{Enter}');
    const guests = [
      { name: 'Jo', child: false },
      { name: 'Al', child: true, age: 7 },
    ];
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith({ guests }));
  },
};

/** Enter means Next. A step with nothing to show is skipped: untick the box to see it go. */
export const Steps: Story = {
  ...example(StepsExample, stepsSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Deliver it'));
    await expect(canvas.getAllByRole('listitem')).toHaveLength(2);
    await userEvent.click(canvas.getByLabelText('Deliver it'));
    await userEvent.type(canvas.getByLabelText(/^Name/), 'Jo{Enter}');
    await expect(await canvas.findByRole('group', { name: 'Step 2 of 3: Delivery' })).toBeVisible();
  },
};
