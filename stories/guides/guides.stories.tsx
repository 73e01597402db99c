import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, fn, screen, spyOn, waitFor, within } from 'storybook/test';
import { BookATable } from './examples/book-a-table';
import bookATableSource from './examples/book-a-table?raw';
import { CardForm } from './examples/card-form';
import cardFormSource from './examples/card-form?raw';
import { EditListing } from './examples/edit-listing';
import editListingSource from './examples/edit-listing?raw';
import { EditProduct } from './examples/edit-product';
import editProductSource from './examples/edit-product?raw';
import { NewContact } from './examples/new-contact';
import newContactSource from './examples/new-contact?raw';
import teaListSource from './examples/tea-list?raw';
import { TeamForm } from './examples/team-form';
import teamFormSource from './examples/team-form?raw';
import { startFakeApi, storedListing } from './fake-api';
import { TeaShop } from './tea-shop';

type Story = StoryObj<{ save: ReturnType<typeof fn> }>;

const SLOWLY = { timeout: 5000 };

const eventually = (check: () => unknown) => waitFor(check, SLOWLY);
const showing = (code: string) => ({ docs: { source: { code, language: 'tsx' } } });
const field = (label: string) => screen.getByLabelText(new RegExp(`^${label}\\*?$`));
const button = (name: string | RegExp) => screen.getByRole('button', { name });
const warnsOfLeaving = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

/** The examples of the guides in `docs/guides`, exactly as they are printed there. */
export default { title: 'Guides', args: { save: fn() }, beforeEach: startFakeApi } satisfies Meta;

/** The restaurant is full on 24 December. */
export const FirstForm: Story = {
  render: () => <BookATable />,
  parameters: showing(bookATableSource),
  async play({ canvas, userEvent }) {
    await fireEvent.change(field('Day'), { target: { value: '2030-12-24' } });
    await userEvent.type(field('E-mail'), 'a@example.com{Enter}');
    await canvas.findByText('We are full that day.', {}, SLOWLY);
    await fireEvent.change(field('Day'), { target: { value: '2030-12-27' } });
    await userEvent.click(button('Book a table'));
    await canvas.findByText('Your table for 2 is booked.', {}, SLOWLY);
  },
};

/** The API refuses the code TEA-500. */
export const EditARecord: Story = {
  render: () => <EditProduct id={7} />,
  parameters: showing(editProductSource),
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(await canvas.findByRole('tab', { name: 'Variants' }, SLOWLY));
    await expect(warnsOfLeaving()).toBe(false);
    const fetch = spyOn(window, 'fetch');
    await userEvent.click(button('Add row'));
    await userEvent.keyboard('TEA-500{Enter}');
    await eventually(() => expect(document.activeElement).toHaveAccessibleDescription(/Another/));
    await expect(warnsOfLeaving()).toBe(true);

    await userEvent.keyboard('{End}0{Enter}');
    await eventually(() =>
      expect(canvasElement.querySelector('[name="variants.2.id"]')).toHaveValue('3'),
    );
    await expect(Object.keys(JSON.parse(`${fetch.mock.lastCall?.[1]?.body}`))).toEqual([
      'variants',
    ]);
    await expect(warnsOfLeaving()).toBe(false);
    fetch.mockRestore();
  },
};

/** The second modal takes the place of the first, which keeps what was typed. */
export const InAModal: Story = {
  render: ({ save }) => <NewContact save={async (contact) => void save(contact)} />,
  parameters: showing(newContactSource),
  async play({ args, userEvent }) {
    const modal = async (name: string) => {
      const found = await screen.findByRole('dialog', { name }, SLOWLY);
      await eventually(() => expect(screen.getAllByRole('dialog')).toHaveLength(1));
      return within(found);
    };
    await userEvent.click(button('New contact'));
    await modal('New contact');
    await userEvent.type(field('Name'), 'Ada');
    await userEvent.click(button('New company…'));
    await modal('New company');
    await userEvent.type(field('Company name'), 'Initech{Enter}');
    await modal('New contact');

    await userEvent.click(button('Save'));
    await eventually(() => expect(field('E-mail')).toHaveFocus());
    await userEvent.keyboard('a@example.com');
    await userEvent.click(button('Save'));
    await eventually(() => expect(screen.queryByRole('dialog')).toBeNull());
    await expect(args.save.mock.calls).toEqual([
      [{ name: 'Ada', company: 'Initech', email: 'a@example.com', notes: '' }],
    ]);
  },
};

/** The URL fills the form, a submit changes the URL, and Back returns both. */
export const Filters: Story = {
  render: () => <TeaShop url="/teas?kind=green" />,
  parameters: showing(teaListSource),
  async play({ canvas, userEvent }) {
    const listed = (count: number) =>
      eventually(() => expect(canvas.getAllByRole('listitem')).toHaveLength(count));
    await listed(3);
    await expect(field('Kind')).toHaveValue('green');
    await userEvent.type(field('Up to'), '10{Enter}');
    await listed(2);
    await expect(canvas.getByText('/teas?kind=green&max=10')).toBeVisible();
    await expect(field('Up to')).toHaveFocus();
    await userEvent.click(button('Back'));
    await listed(3);
    await expect(field('Up to')).toHaveValue('');
  },
};

/** A URL that the form refuses is shown with its errors, also after Back. */
export const FiltersFromABadLink: Story = {
  ...Filters,
  render: () => <TeaShop url="/teas?max=x" />,
  async play({ canvas, userEvent }) {
    await canvas.findByText(/whole number/, {}, SLOWLY);
    await userEvent.type(field('Up to'), '{Backspace}5{Enter}');
    await canvas.findByText(/Assam/, {}, SLOWLY);
    await userEvent.click(button('Back'));
    await canvas.findByText(/whole number/, {}, SLOWLY);
    await expect(field('Up to')).toHaveValue('x');
  },
};

/** The guide's own handler answers the request. */
export const Files: Story = {
  render: () => <EditListing record={storedListing} />,
  parameters: showing(editListingSource),
  async play({ canvasElement, userEvent }) {
    const posted = () => new FormData(canvasElement.querySelector('form')!).getAll('papers');
    await userEvent.click(button(/floor-plan/));
    await userEvent.upload(field('Papers'), new File(['%PDF'], 'deed.pdf'));
    await userEvent.click(button('Save'));
    await eventually(() => expect(posted()).toContainEqual(expect.stringContaining('"id":3')));
    await expect(canvasElement).toHaveTextContent('deed.pdf');
    await expect(canvasElement).toHaveTextContent('front.png');
    await expect(posted()).not.toContainEqual(expect.stringContaining('floor-plan'));
  },
};

/** The input has spaces, and the value has none. */
export const Masks: Story = {
  render: ({ save }) => <CardForm save={save} />,
  parameters: showing(cardFormSource),
  async play({ args, userEvent }) {
    await userEvent.type(field('Card number'), '4242x424242424242');
    await userEvent.type(field('Expires'), '0931{Enter}');
    await expect(field('Card number')).toHaveValue('4242 4242 4242 4242');
    await eventually(() =>
      expect(args.save).toHaveBeenCalledWith({ number: '4242424242424242', expires: '09/31' }),
    );
  },
};

/** Every name is taken. */
export const FromReactHookForm: Story = {
  name: 'From react-hook-form',
  render: ({ save }) => <TeamForm save={async (team) => !!save(team)} />,
  parameters: showing(teamFormSource),
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: /^E-mail/ }), 'a@example.com');
    await userEvent.type(field('Team'), 'Core{Enter}');
    await canvas.findByText('This name is taken.', {}, SLOWLY);
    await expect(args.save).toHaveBeenCalledWith({
      name: 'Core',
      budget: 500,
      remote: false,
      members: [{ email: 'a@example.com' }],
    });
    await expect(canvas.getByRole('heading')).toHaveTextContent('A team of 1');
  },
};
