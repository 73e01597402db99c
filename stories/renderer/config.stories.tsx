import type { Meta } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import DescriptionListExample from './examples/description-list';
import descriptionListSource from './examples/description-list?raw';
import HouseStyleExample from './examples/house-style';
import houseStyleSource from './examples/house-style?raw';
import TableExample from './examples/table';
import tableSource from './examples/table?raw';

/** Every element is a slot, whose tag, classes, attributes and containers a renderer changes. */
export default { ...formMeta, title: 'Renderer/Config' } satisfies Meta;

/** These renderers keep their own mode, and take the version of the page's stylesheet. */
function inToolbarVersion(...source: Parameters<typeof example>): Story {
  const story = example(...source);
  return {
    ...story,
    render(args, context) {
      const version = context.globals['version'] === 'bs4' ? 4 : 5;
      return story.render!({ ...args, ...{ version } }, context);
    },
  };
}

/** The second renderer extends the first. */
export const HouseStyle: Story = {
  ...inToolbarVersion(HouseStyleExample, houseStyleSource),
  async play({ canvas }) {
    for (const name of ['House style', 'Settings']) {
      const form = within(canvas.getByRole('form', { name }));
      await expect(form.getByLabelText('Plan')).toHaveStyle({ borderRadius: '0px' });
      await expect(form.getByRole('button')).toHaveClass('btn rounded-0 btn-success', {
        exact: true,
      });
      await expect(form.getByText('Name').matches('.col-sm-4')).toBe(name === 'Settings');
    }
  },
};

/** An error shows in the element that holds its input, and then the form goes through. */
function ordersIn(labelTag: string, inputTag: string): Story['play'] {
  return async ({ canvas, userEvent, args }) => {
    const name = canvas.getByRole('textbox', { name: 'Name' });
    await expect(canvas.getByText('Name').closest(labelTag)?.nextElementSibling).toBe(
      name.closest(inputTag),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Order' }));
    await expect(
      await within(name.closest(inputTag)!).findByText('Fill in this field.'),
    ).toBeVisible();
    await userEvent.click(within(canvas.getByRole('radiogroup', { name: 'Size' })).getByText('M'));
    await userEvent.type(name, 'Jo{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Jo', email: '', size: 'M', gift: false }),
    );
  };
}

/** A `<dl>`, by config alone. */
export const DescriptionList: Story = {
  ...inToolbarVersion(DescriptionListExample, descriptionListSource),
  play: ordersIn('dl > dt', 'dl > dd'),
};

/** The same definition as a `<table>`. */
export const Table: Story = {
  ...inToolbarVersion(TableExample, tableSource),
  play: ordersIn('table > tbody > tr > th', 'td'),
};
