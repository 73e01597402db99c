// The dependency graph of a form. A `Computed` notes what it reads, so a key press recomputes only
// what read that field. Only watchers are linked back to signals: whatever nobody watches can be
// collected without being disposed of, which suits rebuilt definitions and removed rows.

type Source = Signal<unknown> | Computed<unknown>;
/** Each source, followed by the value that it gave. It is flat because a form keeps thousands. */
type Reads = unknown[];
type Watcher = () => void;

interface Graph {
  /** Counts changes, so that a value read twice in between is not even checked. */
  clock: number;
  /** Counts walks of the graph, so that each visits a source once. */
  walks: number;
  /** What the running computation has read. */
  reads?: Reads | undefined;
  /** The watchers to tell when the running batch ends. */
  due?: Set<Watcher> | undefined;
}

// Shared by every copy of the package, because a node of one may read the fields of another.
const GRAPH = Symbol.for('bootstrap-form-kit.graph.1');
const graph = ((globalThis as { [GRAPH]?: Graph })[GRAPH] ??= { clock: 0, walks: 0 });

function markDue(watcher: Watcher): void {
  graph.due?.add(watcher);
}

export class Signal<T> {
  /** Reading it here notes no dependency. */
  value: T;
  watchers: Set<Watcher> | undefined;
  walk = 0;

  constructor(value: T) {
    this.value = value;
  }

  get(): T {
    graph.reads?.push(this, this.value);
    return this.value;
  }

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    graph.clock++;
    const { watchers } = this;
    if (watchers?.size) batch(() => watchers.forEach(markDue));
  }
}

export class Computed<T> {
  sources: Reads | undefined;
  walk = 0;
  #value!: T;
  #checkedAt = -1;
  readonly #compute: () => T;
  readonly #same: (a: unknown, b: unknown) => boolean;

  /** While results are the `same`, the old one is kept and nothing downstream changes. */
  constructor(compute: () => T, same: (a: unknown, b: unknown) => boolean = Object.is) {
    this.#compute = compute;
    this.#same = same;
  }

  get(): T {
    if (this.#checkedAt !== graph.clock) this.#refresh();
    graph.reads?.push(this, this.#value);
    return this.#value;
  }

  #refresh(): void {
    const outer = graph.reads;
    const { sources } = this;
    try {
      graph.reads = undefined;
      if (!sources || hasChanged(sources)) {
        const noted: Reads = (graph.reads = []);
        const value = this.#compute();
        this.sources = noted;
        if (!sources || !this.#same(this.#value, value)) this.#value = value;
      }
      this.#checkedAt = graph.clock;
    } finally {
      graph.reads = outer;
    }
  }
}

function hasChanged(sources: Reads): boolean {
  for (let at = 0; at < sources.length; at += 2) {
    if (!Object.is((sources[at] as Source).get(), sources[at + 1])) return true;
  }
  return false;
}

/** Makes several changes, and tells each watcher once, after the last. */
export function batch(change: () => void): void {
  if (graph.due) return change();
  const watchers = (graph.due = new Set());
  try {
    change();
  } finally {
    graph.due = undefined;
    for (const watcher of watchers) watcher();
  }
}

function collectSignals(source: Source, found: Signal<unknown>[]): void {
  if (source.walk === graph.walks) return;
  source.walk = graph.walks;
  if ('set' in source) return void found.push(source);
  const { sources = [] } = source;
  for (let at = 0; at < sources.length; at += 2) collectSignals(sources[at] as Source, found);
}

/** Calls the listener whenever the value changes. Returns the function that stops it. */
export function watch<T>(computed: Computed<T>, listener: (value: T) => void): () => void {
  let linked: Signal<unknown>[] = [];
  let stopped = false;
  let last = computed.get();

  function relink(before: Signal<unknown>[]): void {
    const now: Signal<unknown>[] = (linked = []);
    graph.walks++;
    collectSignals(computed, now);
    for (const signal of before) if (signal.walk !== graph.walks) signal.watchers?.delete(update);
    for (const signal of now) (signal.watchers ??= new Set()).add(update);
  }

  function update(): void {
    if (stopped) return;
    const value = computed.get();
    relink(linked);
    if (value !== last) listener((last = value));
  }

  relink(linked);
  return () => {
    for (const signal of linked) signal.watchers?.delete(update);
    stopped = true;
  };
}
