import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { Component, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { Code, HtmlView } from '../../support/html-view';
import { callOf, readOptions, SLOTS } from './read-options';

const START = `{
  "mode": "side-by-side",
  "columns": [4, 8],
  "config": {
    "label": { "classAdd": "text-uppercase small" },
    "description": {
      "container": { "classSet": "border-top mt-2" }
    }
  }
}`;

const form = f.defineForm([
  f.group('Order', [
    f.email('email', 'E-mail', { required: true, description: 'For the receipt.' }),
    f.number('budget', 'Budget', { suffix: '€' }),
    f.select('colour', 'Colour', { items: ['Red', 'Blue'] }),
    f.radioList('size', 'Size', { items: ['S', 'M'] }),
    f.checkbox('gift', 'Wrap it as a gift'),
  ]),
  f.submit('order', 'Order'),
]);

/** Some configs fail only in React: an `hr` with children, or a `style` that is a string. */
class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className="alert alert-danger" role="alert">
        React cannot draw this: {error.message}
      </div>
    );
  }
}

function CopyButton({ text }: { text: string }): ReactNode {
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser refused. Select the code and copy it.');
    }
  }
  return (
    <p className="mt-2">
      <button type="button" className="btn btn-secondary btn-sm" onClick={copy}>
        Copy the call
      </button>{' '}
      <small role="status">{outcome}</small>
    </p>
  );
}

/** While the text has a mistake, the form keeps the last options that had none. */
export function Playground({ version }: { version: 4 | 5 }): ReactNode {
  const id = useId();
  const stage = useRef<HTMLDivElement>(null);
  const [options, setOptions] = useState(() => readOptions(START));
  const [mistake, setMistake] = useState<string>();
  const call = callOf({ version, ...options });

  function edit(text: string): void {
    try {
      setOptions(readOptions(text));
      setMistake(undefined);
    } catch (error) {
      setMistake((error as Error).message);
    }
  }

  return (
    <div className="row">
      <div className="col-md-5 mb-3">
        <label htmlFor={id} className="mb-2">
          Renderer options, as JSON
        </label>
        <textarea
          id={id}
          className={mistake ? 'form-control is-invalid' : 'form-control'}
          style={{ fontFamily: 'monospace', fontSize: '0.875rem' }}
          dir="ltr"
          rows={14}
          spellCheck={false}
          defaultValue={START}
          aria-invalid={!!mistake}
          aria-describedby={`${id}-mistake`}
          onChange={(event) => edit(event.target.value)}
        />
        <div id={`${id}-mistake`} className="invalid-feedback" aria-live="polite">
          {mistake}
        </div>
        <details className="small mt-2">
          <summary>Slots</summary>
          {SLOTS.join(', ')}
        </details>
        <Code label="createRenderer call">{call}</Code>
        <CopyButton key={call} text={call} />
      </div>
      <div className="col-md-7">
        <div ref={stage}>
          <Boundary key={call}>
            <Preview version={version} options={options} />
          </Boundary>
        </div>
        <HtmlView of={stage} />
      </div>
    </div>
  );
}

function Preview({ version, options }: { version: 4 | 5; options: f.RendererOptions }): ReactNode {
  const renderer = useMemo(() => f.createRenderer({ version, ...options }), [version, options]);
  return <BootstrapForm form={form} renderer={renderer} />;
}
