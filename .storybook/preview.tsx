import type { Preview } from '@storybook/react-vite';
import { StoryFrame } from './StoryFrame.js';
import { globalTypes, initialGlobals, type Toolbar } from './toolbar.js';

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes,
  initialGlobals,
  decorators: [
    (Story, { globals, viewMode }) => (
      <StoryFrame toolbar={globals as Toolbar} embedded={viewMode === 'docs'}>
        <Story />
      </StoryFrame>
    ),
  ],
  argTypesEnhancers: [
    // Prop tables would show `@default 'submit'` in two pairs of quotes.
    ({ argTypes }) => {
      for (const { table } of Object.values(argTypes)) {
        const shown = table?.defaultValue;
        if (shown?.summary) shown.summary = shown.summary.replace(/^"('.*')"$/, '$1');
      }
      return argTypes;
    },
  ],
  beforeEach({ globals, parameters }) {
    // Some of Bootstrap 4's own colours are too faint for axe: `.btn-primary` is 3.97:1.
    parameters.a11y.options.rules['color-contrast'] = { enabled: globals.version !== 'bs4' };
  },
  parameters: {
    a11y: { test: 'error', options: { rules: {} } },
    controls: {
      expanded: true,
      include: ['validateOn', 'showValidation', 'errorSummary', 'disabled', 'plaintext'],
    },
    docs: { codePanel: true, source: { excludeDecorators: true } },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Guides',
          'Props',
          'Controls',
          ['Text', 'Numbers', 'Dates', 'Choices', 'Uploads', 'Custom', 'Appearance'],
          'Layout',
          ['Structure', 'Grid', 'Modes', 'Conditions, rows and steps'],
          'Validation',
          ['Rules', 'Feedback', 'Beyond one field', 'What people type', 'Languages'],
          'Renderer',
          ['Config', 'Playground', 'Manual layout', 'Widgets'],
          'Complete forms',
          ['Sign-up', 'User name', 'Checkout', 'Invoice', 'Application', 'Server', 'From a schema'],
        ],
      },
    },
  },
};

export default preview;
