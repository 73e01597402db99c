import type { DrawnControl } from '../../drawing/control.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { perState } from '../../engine/per-state.js';
import { Signal } from '../../engine/signals.js';
import * as phrases from '../../i18n/phrases.js';
import { useEffect } from '../../model/borrowed-react.js';
import type { Reading } from '../../model/control-node.js';
import { equal, toArray } from '../../model/data.js';
import { valuesIn } from '../../model/entries.js';
import type { ItemValue, ListedItem, StaticItems } from '../../model/items.js';
import { retiredItem } from '../choice/items.js';
import { catalogueOf, serverItems } from './catalogue.js';
import type { Lookup } from './catalogue.js';
import { readChosen } from './listed.js';
import { itemNamed } from './matching.js';
import { chosenValues, typedText } from './source.js';
import type { Source } from './source.js';

/** The options of a combobox whose items are on a server. */
export interface RemoteOptions {
  /** Gives the items for what is typed. `signal` aborts when the answer is no longer wanted. */
  search(query: string, context: { signal: AbortSignal }): StaticItems | Promise<StaticItems>;
  /**
   * Gives the items of some values: for their labels, and on the server to check them, where a value
   * that it does not return is refused. A posted value comes as a string.
   */
  lookup(values: ItemValue[]): ReturnType<Lookup>;
}

function optionsOf({ node }: ControlField): RemoteOptions {
  return node.options as RemoteOptions;
}

const latestSearchOf = /* @__PURE__ */ perState(
  () => new Signal<{ query: string; items?: ListedItem[] }>({ query: '' }),
);

/** The answer to the text that is in the input now. */
function resultsOf(field: ControlField): ListedItem[] | undefined {
  const { query, items } = latestSearchOf(field).get();
  return query === typedText(field) ? items : undefined;
}

/** The items of a combobox that asks a server. */
export const remote: Source = {
  offer(field) {
    const items = resultsOf(field);
    if (items) return { items };
    if (!typedText(field)) return { items: [], note: phrases.typeToSearch };
    if (field.reading.pending) return { items: [], note: phrases.searching };
    return {
      items: [],
      note: phrases.searchFailed,
      retry: () => field.state.answer.set(undefined),
    };
  },
  typed: (field) => [...toArray(itemNamed(field, resultsOf(field) ?? [], typedText(field)))],
  remember: (field, item) => catalogueOf(field).learn([item]),
};

/** What the record holds needs no lookup to pass, and keeps the type that it has there. */
function savedValues({ state }: ControlField): Map<string, ItemValue> {
  const saved = state.saved.get();
  return new Map(
    valuesIn(saved?.value === undefined ? [] : saved.input).map((it) => [`${it}`, it]),
  );
}

/** An item for each value that is chosen or typed. Until the lookup answers, it shows the value. */
export function remoteItems(field: ControlField): ListedItem[] {
  const known = catalogueOf(field).known.get();
  const saved = savedValues(field);
  return [...chosenValues(field), ...remote.typed(field).map((it) => it.value)].map((value) => {
    const key = `${value}`;
    const isAnswered = known.has(key);
    const item = known.get(key) ?? { ...retiredItem(key, value, isAnswered), disabled: isAnswered };
    return saved.has(key) ? { ...item, value: saved.get(key) as ItemValue, disabled: false } : item;
  });
}

function unknownValues(field: ControlField): ItemValue[] {
  const known = catalogueOf(field).known.get();
  return field.items.flatMap(({ key, value }) => (known.has(key) ? [] : value));
}

/** The engine runs the search and the lookup as it runs an async check, so a submit waits for them. */
export function readRemote(field: ControlField): Reading {
  const { search, lookup } = optionsOf(field);
  const reading = readChosen(field, remote);
  const query = resultsOf(field) ? '' : typedText(field);
  const saved = savedValues(field);
  const unchecked = unknownValues(field).filter((value) => !saved.has(`${value}`));
  if (!query && !unchecked.length) return reading;

  async function ask(signal: AbortSignal): Promise<object> {
    if (query) {
      const items = serverItems(await search(query, { signal }));
      if (!signal.aborted) latestSearchOf(field).set({ query, items });
    } else {
      await catalogueOf(field).lookUp(unchecked, lookup);
    }
    return {};
  }

  const question = query || { unchecked };
  const answer = field.state.answer.get();
  const failure = equal(answer?.question, question) && answer?.verdict.issue;
  return { ...reading, ...(failure ? { issue: failure } : { pending: { question, ask } }) };
}

/** Fetches the labels of the chosen values. Where that fails, the values stand in for them. */
export function LookUpLabels({ control: { field } }: { control: DrawnControl }): null {
  const values = useWatched(unknownValues, field);
  const question = JSON.stringify(values);
  useEffect(() => {
    catalogueOf(field).lookUp(values, optionsOf(field).lookup).catch(console.error);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a rebuilt definition must not ask again
  }, [question]);
  return null;
}
