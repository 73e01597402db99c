// The dependency graph of a form. A `Computed` notes what it reads, so a key press recomputes only
// what read that field. Only watchers are linked back to signals: whatever nobody watches can be
// collected without being disposed of, which suits rebuilt definitions and removed rows.

type Source = Signal<unknown> | Computed<unknown>;
/** Each source, followed by the value that it gave. It is flat because a form keeps thousands. */
type Reads = unknown[];
type Watcher = () => void;

/** Counts changes, so that a value read twice in between is not even checked. */
let clock = 0;
let reads: Reads | undefined;
/** Counts walks of the graph, so that each visits a source once. */
let walks = 0;
let due: Set<Watcher> | undefined;

function markDue(watcher: Watcher): void {
  due?.add(watcher);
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
    reads?.push(this, this.value);
    return this.value;
  }

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    clock++;
    const { watchers } = this;
    if (watchers?.size) batch(() => watchers.forEach(markDue));
  }
}

export class Computed<T> {
  sources: Reads | undefined;
  walk = 0;
  private value!: T;
  private checkedAt = -1;
  private readonly compute: () => T;
  private readonly same: (a: unknown, b: unknown) => boolean;

  /** While results are the `same`, the old one is kept and nothing downstream changes. */
  constructor(compute: () => T, same: (a: unknown, b: unknown) => boolean = Object.is) {
    this.compute = compute;
    this.same = same;
  }

  get(): T {
    if (this.checkedAt !== clock) this.refresh();
    reads?.push(this, this.value);
    return this.value;
  }

  private refresh(): void {
    const outer = reads;
    const { sources } = this;
    try {
      reads = undefined;
      if (!sources || hasChanged(sources)) {
        const noted: Reads = (reads = []);
        const value = this.compute();
        this.sources = noted;
        if (!sources || !this.same(this.value, value)) this.value = value;
      }
      this.checkedAt = clock;
    } finally {
      reads = outer;
    }
  }
}

function hasChanged(sources: Reads): boolean {
  for (let at = 0; at < sources.length; at += 2) {
    if (!Object.is((sources[at] as Source).get(), sources[at + 1])) return true;
  }
  return false;
}

export function valueOf<T>(signal: { get(): T }): T {
  return signal.get();
}

/** Makes several changes, and tells each watcher once, after the last. */
export function batch(change: () => void): void {
  if (due) return change();
  const watchers = (due = new Set());
  try {
    change();
  } finally {
    due = undefined;
    for (const watcher of watchers) watcher();
  }
}

function collectSignals(source: Source, found: Signal<unknown>[]): void {
  if (source.walk === walks) return;
  source.walk = walks;
  if (source instanceof Signal) return void found.push(source);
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
    walks++;
    collectSignals(computed, now);
    for (const signal of before) if (signal.walk !== walks) signal.watchers?.delete(update);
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
