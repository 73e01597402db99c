import type { Preview } from '@storybook/react-vite';

const LANGUAGES = {
  en: 'English',
  cs: 'Čeština',
  sk: 'Slovenčina',
  de: 'Deutsch',
  fr: 'Français',
  es: 'Español',
  it: 'Italiano',
  pl: 'Polski',
  pt: 'Português',
  nl: 'Nederlands',
  uk: 'Українська',
  ja: '日本語',
  zh: '中文',
  ar: 'العربية',
};

export interface Toolbar {
  // Not 4 and 5: Storybook turns digits in the URL into numbers, which match no toolbar item.
  version: 'bs4' | 'bs5';
  mode: 'vertical' | 'side-by-side' | 'inline';
  locale: keyof typeof LANGUAGES;
  theme: 'light' | 'dark';
  direction: 'ltr' | 'rtl';
}

export const initialGlobals: Toolbar = {
  version: 'bs5',
  mode: 'vertical',
  locale: 'en',
  theme: 'light',
  direction: 'ltr',
};

function menu<Icon extends string>(
  description: string,
  icon: Icon,
  titles: Record<string, string>,
) {
  const items = Object.entries(titles).map(([value, title]) => ({ value, title }));
  return { description, toolbar: { icon, items, dynamicTitle: true } };
}

export const globalTypes: Preview['globalTypes'] = {
  version: menu('Bootstrap version', 'box', { bs5: 'Bootstrap 5', bs4: 'Bootstrap 4' }),
  mode: menu('Layout mode', 'component', {
    vertical: 'Vertical',
    'side-by-side': 'Side by side',
    inline: 'Inline',
  }),
  locale: menu('Language of messages, numbers and dates', 'globe', LANGUAGES),
  theme: menu('Colour theme (Bootstrap 5 only)', 'mirror', { light: 'Light', dark: 'Dark' }),
  direction: menu('Text direction (Bootstrap 5 only)', 'transfer', {
    ltr: 'Left to right',
    rtl: 'Right to left',
  }),
};
