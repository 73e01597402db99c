import type { ReactNode } from 'react';
import type { Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Language } from '../i18n/text.js';
import type { LayoutNode } from '../model/nodes.js';
import type { Placed } from '../model/plan.js';
import type { NameStyle } from '../model/posting.js';
import type { Widget } from '../model/widget.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import type { Breakpoint } from '../renderer/grid.js';
import type { Theme, Variation } from '../renderer/theme.js';
import type { FeatureTable } from '../renderer/version.js';

/** All that a part needs to be drawn at one place in a form. A new one redraws what is below. */
export interface Place extends Language {
  mounted: MountedForm;
  scope: Scope;
  theme: Theme;
  idPrefix: string;
  nameStyle: NameStyle | undefined;
  widgets: Partial<Record<string, Widget>> | undefined;
  showValidation: 'auto' | boolean;
  errorSummary: boolean;
  locked: boolean;
  plaintext: boolean;
  /** The layout is written by hand, so it may leave fields out and reorder them. */
  manual: boolean;
  /** The paths that a manual layout draws elsewhere. */
  except?: readonly string[] | undefined;
  /** That of the nearest grid row, where it names one. */
  breakpoint?: Breakpoint | null | undefined;
  /** Inside a group or step with nothing to see, of which only hidden inputs are drawn. */
  hiddenOnly?: boolean;
  /** In the cell of a table, where a label is for screen readers alone, and also names the row. */
  rowName?: string;
  /** Inside `buttons`, where a button needs no pair of its own. */
  inButtonLine?: boolean;
}

export interface PartProps<F> {
  field: F;
  place: Place;
  /** Props that a manual layout gives the element. */
  extra?: object | undefined;
}

/** What the view of a node with no name is given. */
export interface LayoutProps<N extends LayoutNode = LayoutNode> {
  placed: Placed<N>;
  place: Place;
}

/** Lays one row out by hand. */
export type RowLayout = (index: number) => ReactNode;

/** What the view of a `nested` or a `repeat` is given. */
export interface ContainerProps<F = Field> extends PartProps<F> {
  layout?: RowLayout | undefined;
}

export function varied(place: Place, variation: Variation, table?: FeatureTable): Place {
  const theme = place.theme.vary(variation).with(table);
  return theme === place.theme ? place : { ...place, theme };
}
