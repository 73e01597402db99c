/** @jsxRuntime classic */
/** @jsx h */
import type { KeyboardEvent, ReactNode } from 'react';
import { drawGroupContent, drawUnseen, readFilled } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import { decorate, h, Slot } from '../../drawing/jsx.js';
import { varied } from '../../drawing/place.js';
import type { LayoutProps, Place } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import { useIsStatic, useSteady, useWatched } from '../../drawing/use-watched.js';
import { countErrors, fieldsIn, isQuestion } from '../../engine/visible-nodes.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import { Fragment, useId, useMemo, useState } from '../../model/borrowed-react.js';
import { own, toArray } from '../../model/data.js';
import type { LayoutNode } from '../../model/nodes.js';
import type { BoxOptions } from '../../model/options.js';
import { isMember } from '../../model/plan.js';
import type { Placed } from '../../model/plan.js';
import { tabsTable } from '../../renderer/features/long-forms.js';

export interface TabsNode extends LayoutNode {
  options: BoxOptions;
}

interface TabProps extends LayoutProps<CaptionedNode> {
  id: string;
  index: number;
  isOpen: boolean;
  open: (index: number) => void;
}

function Tab({ placed, place, id, index, isOpen, open }: TabProps): ReactNode {
  const { theme, locale } = place;
  const count = useSteady(place, countErrors, placed, place);
  return (
    <Slot
      of={theme.slot('tab', isOpen && 'tabCurrent')}
      tag="button"
      type="button"
      role="tab"
      id={`${id}_tab`}
      aria-controls={id}
      aria-selected={isOpen}
      tabIndex={isOpen ? 0 : -1}
      onClick={() => open(index)}
    >
      <Slot of={theme.slot('buttonText')}>{translated(placed.node.label, place)}</Slot>
      {count > 0 && decorate(theme.slot('tabErrors'), undefined, count)}
      {count > 0 && (
        <Slot
          of={theme.slot('assistiveText')}
        >{` (${builtIn(phrases.errorCount, locale, { count }, count)})`}</Slot>
      )}
    </Slot>
  );
}

/** Whether the Tab key finds an input in a panel. If not, the panel has to be a stop itself. */
function holdsInput({ children }: Placed, { scope, locked, except }: Place): boolean {
  return !locked && fieldsIn(children, scope, except).some(isQuestion);
}

/** A closed panel stays in the page, so that it keeps its files and is posted with the rest. */
function Panel({
  placed,
  place: outer,
  id,
  index,
  isOpen,
  open,
  showsAll,
}: TabProps & { showsAll: boolean }): ReactNode {
  const { label, options } = placed.node;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const content = useMemo(
    () => drawGroupContent(options, placed.children, place, `${id}_description`),
    [options, placed, place, id],
  );
  const { theme, mounted } = place;
  const hasInput = useWatched(holdsInput, placed, place);

  function register(element: HTMLElement | null): void {
    if (!element) return;
    mounted.focus.addPanel(element, () => open(index));
    // Whoever has begun to type before hydration stays where they are.
    if (showsAll && element.matches(':focus-within')) open(index);
  }

  const attributes = {
    id,
    ref: register,
    role: showsAll ? 'group' : 'tabpanel',
    tabIndex: showsAll || hasInput ? undefined : 0,
    hidden: !showsAll && !isOpen,
    'aria-labelledby': `${id}_tab`,
    'aria-describedby': options.description ? `${id}_description` : undefined,
  };
  return (
    <Slot of={theme.slot('tabPanel')} tag="div" {...mergeProps(boxProps(options), attributes)}>
      {showsAll && (
        <Slot of={theme.slot('tabCaption')} id={`${id}_tab`}>
          {translated(label, place)}
        </Slot>
      )}
      {content}
    </Slot>
  );
}

/** The arrows, Home and End move to a tab and open it. */
function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const { currentTarget: list, key } = event;
  const all = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
  const at = all.indexOf(event.target as HTMLElement);
  const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
  const wanted = own(
    { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 },
    key,
  ) as number | undefined;
  if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const target = all.at(wanted % all.length);
  target?.focus();
  target?.click();
}

function readShown(placed: Placed, place: Place): number[] {
  return placed.children.flatMap((it, index) => (readFilled(it, place) ? index : []));
}

function namesIn(placed: Placed): string[] {
  return isMember(placed)
    ? [placed.key]
    : [...placed.children, ...(placed.otherwise ?? [])].flatMap(namesIn);
}

interface Choice {
  index: number;
  /** The tabs that the index is of. */
  among: readonly Placed[];
}

/** A new definition may have more or fewer tabs before the open one, which is known by its fields. */
function placeAmong(tabs: readonly Placed[], { index, among }: Choice): number {
  const names = among.length === tabs.length ? [] : toArray(among[index]).flatMap(namesIn);
  const found = tabs.findIndex(
    (tab) => names.length && namesIn(tab).some((it) => names.includes(it)),
  );
  return found < 0 ? index : found;
}

export function Tabs({ placed, place: outer }: LayoutProps<TabsNode>): ReactNode {
  const { options } = placed.node;
  const place = useMemo(() => varied(outer, options, tabsTable), [outer, options]);
  const prefix = useId();
  const tabs = placed.children as Placed<CaptionedNode>[];
  const shown = useWatched(readShown, placed, place);
  const [choice, choose] = useState<Choice>(() => ({
    index: tabs.findIndex((it) => countErrors(it, place)),
    among: tabs,
  }));
  const open = (index: number): void =>
    choose((old) => (old.index === index && old.among === tabs ? old : { index, among: tabs }));
  const wanted = placeAmong(tabs, choice);
  const current = shown.includes(wanted) ? wanted : shown[0];
  // Pinned, so that a tab which an answer brings up does not take over.
  if (current !== undefined && current !== choice.index) open(current);
  const { 'aria-label': label, 'aria-labelledby': labelledBy, ...box } = boxProps(options);
  const showsAll = useIsStatic() || place.plaintext;
  const { theme } = place;
  const propsOfTab = (index: number): TabProps => ({
    ...{ place, index, open, id: `${prefix}-${index}` },
    placed: tabs[index] as Placed<CaptionedNode>,
    isOpen: index === current,
  });
  if (!shown.length) return drawUnseen(tabs, place);
  return (
    <Slot of={theme.slot('tabs')} {...box}>
      {!showsAll && (
        <Slot
          of={theme.slot('tabList')}
          role="tablist"
          aria-label={label}
          aria-labelledby={labelledBy}
          onKeyDown={moveByKey}
        >
          {shown.map((index) => (
            <Tab key={index} {...propsOfTab(index)} />
          ))}
        </Slot>
      )}
      {tabs.map((it, index) =>
        shown.includes(index) ? (
          <Panel key={index} {...propsOfTab(index)} showsAll={showsAll} />
        ) : (
          <Fragment key={index}>{drawUnseen(it.children, place)}</Fragment>
        ),
      )}
    </Slot>
  );
}
