import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import DerivedExample from './examples/derived';
import derivedSource from './examples/derived?raw';
import NarrowCellsExample from './examples/narrow-cells';
import narrowCellsSource from './examples/narrow-cells?raw';
import ReviewExample from './examples/review';
import reviewSource from './examples/review?raw';
import SectionExample from './examples/section';
import sectionSource from './examples/section?raw';
import TableExample from './examples/table';
import tableSource from './examples/table?raw';
import TabsExample from './examples/tabs';
import tabsSource from './examples/tabs?raw';

/** Tabs, sections, tables, values that follow others, and a review step. */
export default { ...formMeta, title: 'Layout/Long forms' } satisfies Meta;

export const Tabs: Story = example(TabsExample, tabsSource);

/** Each tab counts its errors, and the first one opens. */
export const TabsWithErrors: Story = {
  ...Tabs,
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText(/^Name/), 'Tea{Enter}');
    await waitFor(() => expect(canvas.getByLabelText(/^Code/)).toHaveFocus());
  },
};

/** A section opens for an error. */
export const Section: Story = {
  ...example(SectionExample, sectionSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Connect' }));
    await waitFor(() => expect(canvas.getByLabelText(/^User/)).toHaveFocus());
  },
};

/** Paste cells from a spreadsheet to fill it. */
export const Table: Story = example(TableExample, tableSource);

/** A copy repeats the address, which `unique` refuses. */
export const TableWithErrors: Story = {
  ...Table,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Duplicate (Row 1)' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Invite' }));
    await expect(await canvas.findAllByText(/Another row/)).toHaveLength(2);
  },
};

/** A paste adds the rows that it needs, and tells what no field could take. */
export const TableAfterPaste: Story = {
  ...Table,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('E-mail (Row 2)'));
    await userEvent.paste('kim@example.com\tVegan\tno\nlee@example.com\tFish\tyes\t9\tNo nuts\n');
    await expect(canvas.getByLabelText('Age (Row 3)')).toHaveValue('9');
    await expect(canvas.getByRole('alert')).toHaveTextContent('Row 3: No nuts');
  },
};

/** The address follows the title until it is edited. The number of words always does. */
export const Derived: Story = {
  ...example(DerivedExample, derivedSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText(/^Title/), 'Green tea');
    await expect(canvas.getByLabelText('Address')).toHaveValue('green-tea');
  },
};

/** Change opens a step, and Next then leads straight back. */
export const Review: Story = {
  ...example(ReviewExample, reviewSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
    await canvas.findByRole('button', { name: 'Back' });
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
    await expect(await canvas.findByRole('button', { name: 'Change (You)' })).toBeVisible();
  },
};

/** Side by side, a label that needs more than its share of a cell gets it. */
export const NarrowCells: Story = example(NarrowCellsExample, narrowCellsSource);
