import { createRenderer } from 'bootstrap-form-kit';
import * as locales from 'bootstrap-form-kit/locales';
import { FormKitProvider } from 'bootstrap-form-kit/react';
import { useLayoutEffect, useMemo, type ReactNode } from 'react';
import { stylePage, styleScope, type StylesheetName } from './stylesheets.js';
import type { Toolbar } from './toolbar.js';

interface PageProps {
  stylesheet: StylesheetName;
  theme: Toolbar['theme'];
  dir: Toolbar['direction'];
  lang: string;
  children: ReactNode;
}

/** A story on its own owns the document. */
function WholePage({ stylesheet, theme, dir, lang, children }: PageProps) {
  useLayoutEffect(() => stylePage(stylesheet), [stylesheet]);
  useLayoutEffect(() => {
    const html = document.documentElement;
    const attributes = Object.entries({ 'data-bs-theme': theme, dir, lang });
    for (const [name, value] of attributes) html.setAttribute(name, value);
    return () => attributes.forEach(([name]) => html.removeAttribute(name));
  }, [theme, dir, lang]);
  return children;
}

/** On a docs page, Bootstrap must not reach Storybook's own headings and tables. */
function EmbeddedPage({ stylesheet, theme, dir, lang, children }: PageProps) {
  useLayoutEffect(() => styleScope(stylesheet), [stylesheet]);
  return (
    <div className="sb-unstyled" data-stylesheet={stylesheet}>
      <div data-bs-theme={theme} dir={dir} lang={lang} style={{ padding: '1rem' }}>
        {children}
      </div>
    </div>
  );
}

interface StoryFrameProps {
  toolbar: Toolbar;
  embedded: boolean;
  children: ReactNode;
}

/** Gives a story the stylesheet, renderer and locale that the toolbar asks for. */
export function StoryFrame({ toolbar, embedded, children }: StoryFrameProps) {
  const { mode, locale } = toolbar;
  const version = toolbar.version === 'bs4' ? 4 : 5;
  const renderer = useMemo(() => createRenderer({ version, mode }), [version, mode]);
  // Bootstrap 4 has neither a dark theme nor a right-to-left stylesheet.
  const theme = version === 5 ? toolbar.theme : 'light';
  const dir = version === 5 ? toolbar.direction : 'ltr';
  const stylesheet = dir === 'rtl' ? 'bs5Rtl' : toolbar.version;
  const Page = embedded ? EmbeddedPage : WholePage;

  return (
    <Page stylesheet={stylesheet} theme={theme} dir={dir} lang={locale}>
      <FormKitProvider renderer={renderer} locale={locales[locale]}>
        {children}
      </FormKitProvider>
    </Page>
  );
}
