import type { Meta } from '@storybook/react-vite';
import { expect, screen, waitFor, within } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import CardsExample from './examples/cards';
import cardsSource from './examples/cards?raw';
import ModalExample from './examples/modal';
import modalSource from './examples/modal?raw';

/** `formParts` gives the pieces of a form, to place in markup of your own. */
export default { ...formMeta, title: 'Renderer/Manual layout' } satisfies Meta;

/** `Pair` places some fields and `Fields` draws the rest. The focus follows the page's order. */
export const Cards: Story = {
  ...example(CardsExample, cardsSource),
  async play({ canvas, userEvent, args }) {
    const field = (card: string, name: string) =>
      within(canvas.getByRole('region', { name: card })).getByRole('textbox', { name });
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await waitFor(() => expect(field('Delivery', 'City')).toHaveFocus());
    await userEvent.keyboard('Brno');
    await userEvent.type(field('Contact', 'Name'), 'Jo{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({
        name: 'Jo',
        email: '',
        address: { street: '', city: 'Brno' },
      }),
    );
  },
};

/** The inner form neither submits nor checks the one around it. */
export const FormInAModal: Story = {
  ...example(ModalExample, modalSource),
  name: 'Form in a Modal',
  async play({ canvas, userEvent, args }) {
    const subject = canvas.getByRole('textbox', { name: 'Subject' });
    const opener = canvas.getByRole('button', { name: 'New customer…' });
    await userEvent.click(opener);
    const dialog = within(await screen.findByRole('dialog'));
    await userEvent.type(dialog.getByRole('textbox', { name: 'Company' }), 'Acme{Enter}');
    await expect(await dialog.findByText('Fill in this field.')).toBeVisible();
    await userEvent.type(dialog.getByRole('textbox', { name: 'City' }), 'Brno{Enter}');
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
    await expect(opener).toHaveFocus();
    await expect(subject).not.toHaveAttribute('aria-invalid');
    await expect(args.onSubmit).not.toHaveBeenCalled();

    await userEvent.type(subject, 'Repairs{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ subject: 'Repairs', customer: 'Acme, Brno' }),
    );
  },
};
