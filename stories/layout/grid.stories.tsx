import type { Meta } from '@storybook/react-vite';
import { example, formMeta, type Story } from '../support/example';
import ColumnsExample from './examples/columns';
import columnsSource from './examples/columns?raw';
import AutoAndFillExample from './examples/auto-and-fill';
import autoAndFillSource from './examples/auto-and-fill?raw';
import ResponsiveExample from './examples/responsive';
import responsiveSource from './examples/responsive?raw';
import ButtonBesideInputExample from './examples/button-beside-input';
import buttonBesideInputSource from './examples/button-beside-input?raw';

/** A `row` holds cells. Below its breakpoint, cells with a number for a width stack. */
export default { ...formMeta, title: 'Layout/Grid' } satisfies Meta;

/** Widths out of twelve. A cell with `null` is a gap. */
export const Columns: Story = example(ColumnsExample, columnsSource);

/** `'auto'` is as wide as its content, and `'fill'` takes the rest. */
export const AutoAndFill: Story = example(AutoAndFillExample, autoAndFillSource);

/** A width for each breakpoint, and a row that never stacks. */
export const Responsive: Story = example(ResponsiveExample, responsiveSource);

/** With no labels above them, an input and a button line up. */
export const ButtonBesideInput: Story = example(ButtonBesideInputExample, buttonBesideInputSource);
