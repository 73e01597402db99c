import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import Application from './examples/application';
import source from './examples/application?raw';

/** Three steps, an upload, and a button that saves a draft without checking anything. */
export default { ...formMeta, title: 'Complete forms/Application' } satisfies Meta;

export const Empty: Story = example(Application, source);

/** Next checks its own step. A draft is saved whatever is missing. */
export const Draft: Story = {
  ...example(Application, source),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText(/^Full name/), 'Jo Doe{Enter}');
    await waitFor(() => expect(canvas.getByLabelText(/^E-mail/)).toHaveFocus());
    await userEvent.keyboard('jo@example.com');
    await userEvent.click(canvas.getByLabelText('Design'));
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
    await waitFor(() => expect(canvas.getByLabelText(/^Portfolio/)).toBeVisible());
    await userEvent.click(canvas.getByRole('button', { name: 'Save draft' }));
    await expect(await canvas.findByText('Draft saved for Jo Doe.')).toBeVisible();
    await expect(canvas.queryByText('Choose a file.')).toBeNull();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  ...example(Application, source),
  async play({ canvas, userEvent, args }) {
    const cv = new File(['%PDF'], 'cv.pdf', { type: 'application/pdf' });
    async function go(name: string, step: string) {
      await userEvent.click(canvas.getByRole('button', { name }));
      await waitFor(() => expect(canvas.getByText(step, { selector: 'legend' })).toHaveFocus());
    }
    await userEvent.type(canvas.getByLabelText(/^Full name/), 'Jo Doe');
    await userEvent.type(canvas.getByLabelText(/^E-mail/), 'jo@example.com');
    await userEvent.click(canvas.getByLabelText('Support'));
    await go('Next', 'Step 2 of 3: Experience');
    await userEvent.upload(canvas.getByLabelText(/^CV/), cv);
    await go('Back', 'Step 1 of 3: About you');
    await go('Next', 'Step 2 of 3: Experience');
    await go('Next', 'Step 3 of 3: Finish');
    await userEvent.click(canvas.getByLabelText(/^Keep my application/));
    await userEvent.click(canvas.getByRole('button', { name: 'Apply' }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({
        name: 'Jo Doe',
        email: 'jo@example.com',
        role: 'support',
        cv,
        motivation: '',
        start: null,
        consent: true,
      }),
    );
  },
};
