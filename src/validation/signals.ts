// The dependency graph of a form. A `Computed` notes what it reads, so a key press recomputes only
// what read that field. Only watchers are linked back to signals: whatever nobody watches can be
// collected without being disposed of, which suits rebuilt definitions and removed rows.

type Source = Signal<unknown> | Computed<unknown>;
type Read = readonly [source: Source, value: unknown];
type Watcher = () => void;

/** Counts changes, so that a value read twice in between is not even checked. */
let clock = 0;
let reads: Read[] | undefined;
let due: Set<Watcher> | undefined;

export class Signal<T> {
  /** Reading it here notes no dependency. */
  value: T;
  watchers: Set<Watcher> | undefined;

  constructor(value: T) {
    this.value = value;
  }

  get(): T {
    reads?.push([this, this.value]);
    return this.value;
  }

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    clock++;
    if (this.watchers?.size) batch(() => this.watchers?.forEach((watcher) => due?.add(watcher)));
  }
}

export class Computed<T> {
  sources: readonly Read[] = [];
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
    reads?.push([this, this.value]);
    return this.value;
  }

  private refresh(): void {
    const outer = reads;
    const first = this.checkedAt < 0;
    try {
      reads = undefined;
      if (first || this.sources.some(([source, seen]) => !Object.is(source.get(), seen))) {
        const sources: Read[] = (reads = []);
        const value = this.compute();
        this.sources = sources;
        if (first || !this.same(this.value, value)) this.value = value;
      }
      this.checkedAt = clock;
    } finally {
      reads = outer;
    }
  }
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

/** Calls the listener whenever the value changes. Returns the function that stops it. */
export function watch<T>(computed: Computed<T>, listener: (value: T) => void): () => void {
  let linked = new Set<Source>();
  let last = computed.get();

  function link(source: Source): void {
    if (linked.has(source)) return;
    linked.add(source);
    if (source instanceof Signal) (source.watchers ??= new Set()).add(update);
    else for (const [inner] of source.sources) link(inner);
  }

  function unlink(): void {
    for (const source of linked) if (source instanceof Signal) source.watchers?.delete(update);
    linked = new Set();
  }

  function update(): void {
    if (!linked.size) return;
    const value = computed.get();
    unlink();
    link(computed);
    if (value !== last) listener((last = value));
  }

  link(computed);
  return unlink;
}
