import { createContext, useContext, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { ControlKind } from '../controls/kind.js';
import type { Locale } from '../i18n/locale.js';
import type { Translate } from '../i18n/text.js';
import type { Widget } from '../model/widget.js';
import type { Renderer } from '../renderer/create-renderer.js';

/** A component for each kind of control whose input is replaced. */
type Widgets = Partial<Record<Exclude<ControlKind, 'hidden' | 'custom'>, Widget>>;

/** Settings that a form takes from its props, or else from the nearest provider. */
export interface KitSettings {
  /** Decides the markup. Bootstrap 5 in vertical mode by default. */
  renderer?: Renderer | undefined;
  /** The built-in messages, and how numbers and dates are spelt. English by default. */
  locale?: Locale | undefined;
  /** Translates the app's own texts: labels, items, descriptions and messages. */
  translate?: Translate | undefined;
}

/** The props of `FormKitProvider`. */
export interface FormKitProviderProps extends KitSettings {
  /** Replaces one kind of input in every form below. `undefined` brings the built-in one back. */
  widgets?: Widgets | undefined;
  children?: ReactNode;
}

export const KitContext = /* @__PURE__ */ createContext<Omit<FormKitProviderProps, 'children'>>({});

/** Sets the renderer, the language and the widgets of every form below it. Providers nest. */
export function FormKitProvider(props: FormKitProviderProps): ReactElement {
  const outer = useContext(KitContext);
  const { renderer = outer.renderer, locale = outer.locale, translate = outer.translate } = props;
  const { widgets, children } = props;
  const settings = useMemo(
    () => ({ renderer, locale, translate, widgets: { ...outer.widgets, ...widgets } }),
    [renderer, locale, translate, outer.widgets, widgets],
  );
  return <KitContext.Provider value={settings}>{children}</KitContext.Provider>;
}
