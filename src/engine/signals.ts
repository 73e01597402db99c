// The dependency graph of a form. A `Computed` notes what it reads, so a key press recomputes only
// what read that field. Only what is watched is linked back to its sources: whatever nobody watches
// can be collected without being disposed of, which suits rebuilt definitions and removed rows.

interface Observer {
  /** One of its sources may have changed. */
  notify(): void;
}

interface Source {
  get(): unknown;
  addObserver(observer: Observer): void;
  removeObserver(observer: Observer): void;
}

/** Each source, followed by the value that it gave. It is flat because a form keeps thousands. */
type Reads = unknown[];

interface Graph {
  /** Counts changes, so that a value read twice in between is not even checked. */
  clock: number;
  /** What the running computation has read. */
  reads?: Reads | undefined;
  /** The watchers to tell when the running batch ends. */
  due?: Set<() => void> | undefined;
}

// Shared by every copy of the package, because a node of one may read the fields of another.
const GRAPH = Symbol.for('bootstrap-form-kit.graph.1');
const graph = ((globalThis as { [GRAPH]?: Graph })[GRAPH] ??= { clock: 0 });

function notify(observer: Observer): void {
  observer.notify();
}

function sourcesIn(reads: Reads = []): Source[] {
  return reads.filter((_, at) => at % 2 === 0) as Source[];
}

export class Signal<T> implements Source {
  /** Reading it here notes no dependency. */
  value: T;
  #observers: Set<Observer> | undefined;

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
    const observers = this.#observers;
    if (observers?.size) batch(() => observers.forEach(notify));
  }

  addObserver(observer: Observer): void {
    (this.#observers ??= new Set()).add(observer);
  }

  removeObserver(observer: Observer): void {
    this.#observers?.delete(observer);
  }
}

const STALE = -1;

export class Computed<T> implements Source, Observer {
  #reads: Reads | undefined;
  /** Present while it is watched. It is then told of changes, and need not ask. */
  #observers: Set<Observer> | undefined;
  #value!: T;
  #checkedAt = STALE;
  readonly #compute: () => T;
  readonly #same: (a: unknown, b: unknown) => boolean;

  /** While results are the `same`, the old one is kept and nothing downstream changes. */
  constructor(compute: () => T, same: (a: unknown, b: unknown) => boolean = Object.is) {
    this.#compute = compute;
    this.#same = same;
  }

  get(): T {
    if (this.#observers ? this.#checkedAt === STALE : this.#checkedAt !== graph.clock)
      this.#refresh();
    graph.reads?.push(this, this.#value);
    return this.#value;
  }

  #refresh(): void {
    const outer = graph.reads;
    const before = this.#reads;
    try {
      graph.reads = undefined;
      if (!before || hasChanged(before)) {
        const reads: Reads = (graph.reads = []);
        const value = this.#compute();
        this.#reads = reads;
        if (!before || !this.#same(this.#value, value)) this.#value = value;
        if (this.#observers) this.#relink(before, reads);
      }
      this.#checkedAt = graph.clock;
    } finally {
      graph.reads = outer;
    }
  }

  #relink(before: Reads = [], now: Reads): void {
    if (now.length === before.length && now.every((it, at) => at % 2 || it === before[at])) return;
    const kept = new Set(sourcesIn(now));
    for (const source of kept) source.addObserver(this);
    for (const source of sourcesIn(before)) if (!kept.has(source)) source.removeObserver(this);
  }

  notify(): void {
    if (this.#checkedAt === STALE) return;
    this.#checkedAt = STALE;
    this.#observers?.forEach(notify);
  }

  /** It has to be up to date, as it is when it has just been read. */
  addObserver(observer: Observer): void {
    if (!this.#observers) for (const source of sourcesIn(this.#reads)) source.addObserver(this);
    (this.#observers ??= new Set()).add(observer);
  }

  removeObserver(observer: Observer): void {
    if (!this.#observers?.delete(observer) || this.#observers.size) return;
    this.#observers = undefined;
    for (const source of sourcesIn(this.#reads)) source.removeObserver(this);
  }
}

function hasChanged(reads: Reads): boolean {
  for (let at = 0; at < reads.length; at += 2) {
    if (!Object.is((reads[at] as Source).get(), reads[at + 1])) return true;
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
    tell(watchers);
  }
}

/** One that throws must not keep the news from the others, which would never be told again. */
function tell(watchers: Iterable<() => void>): void {
  const errors: unknown[] = [];
  for (const watcher of watchers) {
    try {
      watcher();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Calls the listener whenever the value changes. Returns the function that stops it. */
export function watch<T>(computed: Computed<T>, listener: (value: T) => void): () => void {
  let stopped = false;
  let last = computed.get();

  function update(): void {
    if (!stopped && computed.get() !== last) listener((last = computed.get()));
  }

  const observer = { notify: () => void graph.due?.add(update) };
  computed.addObserver(observer);
  return () => {
    computed.removeObserver(observer);
    stopped = true;
  };
}
