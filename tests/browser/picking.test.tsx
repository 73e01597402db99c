import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { labelled } from '../support/changing-form';
import {
  COUNTRIES,
  entries,
  file,
  messages,
  noMatch,
  people,
  slow,
  textsOf,
} from '../support/picking';
import { loadBootstrap } from './support/bootstrap';
import { htmlErrors } from './support/html';
import { axeViolations, expectAligned, rectOf, showForm, VERSIONS } from './support/page';
import { translatePage } from './support/translator';

const country = f.combobox('x', 'X', { items: [{ label: 'All', items: COUNTRIES }] });
const box = () => labelled(/^X/);
const menu = () => document.querySelector('.dropdown-menu');

function isOnTop(element) {
  const { x, y, width, height } = rectOf(element);
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

describe.each(VERSIONS)('the list in Bootstrap %i', (version) => {
  test('is not clipped by a scrolling table or a transformed box, and follows a scroll', async () => {
    const style = { overflow: 'auto', height: 130, transform: 'translateX(20px)' };
    const { form, values } = showForm([f.table('rows', 'Rows', [country], { min: 2 })], {
      version,
      style,
    });
    const input = labelled('X (Row 1)');
    await userEvent.click(input);
    expect(screen.getAllByRole('option').slice(0, 4).every(isOnTop)).toBe(true);
    expect(rectOf(menu()).bottom).toBeGreaterThan(rectOf(form).bottom);
    form.scrollTop += 20;
    await waitFor(() => expectAligned([rectOf(menu()).top - 2, rectOf(input).bottom]));
    expectAligned([rectOf(menu()).left, rectOf(input).left]);
    await userEvent.click(screen.getByText('Norway'));
    expect(input).toHaveFocus();
    expect(await values()).toEqual({ rows: [{ x: 'NO' }, { x: null }] });
  });

  test('opens upwards at the foot of the window, and scrolls to the active option', async () => {
    const items = Array.from({ length: 50 }, (_, at) => at);
    showForm([f.combobox('x', 'X', { items })], {
      version,
      style: { marginTop: innerHeight - 90 },
    });
    await userEvent.type(box(), '{ArrowUp}');
    expect(rectOf(menu()).bottom).toBeLessThan(rectOf(box()).top);
    expect(isOnTop(screen.getByText('49'))).toBe(true);
  });

  test('passes axe and html-validate while it is open', async () => {
    const { form } = showForm([country], { version, defaultValues: { x: 'NE' } });
    await userEvent.type(box(), '{ArrowDown}{ArrowDown}');
    expect(textsOf('option')).toHaveLength(5);
    expect(await axeViolations(form, version)).toEqual([]);
    expect(await htmlErrors(form.outerHTML)).toEqual([]);
  });
});

test('Escape closes the list first, and a modal only then', async () => {
  loadBootstrap(5);
  render(
    <dialog>
      <BootstrapForm form={f.defineForm([country])} />
    </dialog>,
  );
  const dialog = document.querySelector('dialog');
  // As Bootstrap's own modal listens.
  const heard = vi.fn();
  dialog.addEventListener('keydown', ({ key }) => key === 'Escape' && heard());
  dialog.showModal();
  await userEvent.type(box(), 'n');
  expect(isOnTop(screen.getByText('Norway'))).toBe(true);
  await userEvent.keyboard('{Escape}');
  expect([menu(), dialog.open, heard.mock.calls.length, box().value]).toEqual([null, true, 0, 'n']);
  await userEvent.keyboard('{Escape}');
  expect([dialog.open, heard.mock.calls.length]).toEqual([false, 1]);
});

test('a click on Submit lands, although leaving the input makes a badge', async () => {
  const { onSubmit } = showForm([f.tags('x', 'X'), f.submit('send', 'Send')]);
  await userEvent.type(box(), 'tea');
  await userEvent.click(screen.getByText('Send'), { position: { x: 5, y: 2 } });
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ x: ['tea'] }));
});

test('a translated page goes on working', async () => {
  const upload = slow();
  const items = [
    {
      value: 1,
      label: (
        <>
          One <b>thing</b>
        </>
      ),
    },
    { value: 2, label: 'Two' },
  ];
  const { values } = showForm([
    f.multiCombobox('x', 'X', { items }),
    f.attachments('y', 'Y', { upload }),
  ]);
  const [input, zone] = [box(), labelled('Y')];
  input.focus();
  for (const keys of ['t', 'w', '{Enter}', 'o', 'n', '{Enter}']) {
    translatePage();
    await userEvent.keyboard(keys);
  }
  await userEvent.upload(zone, [file('a.txt'), file('b.txt')]);
  translatePage();
  await userEvent.click(screen.getByLabelText('Cancel (a.txt)'));
  translatePage();
  await upload.calls[1].resolve({ id: 1, name: 'c.txt' });
  expect(entries()).toEqual(['TWO', 'ONE THING', 'c.txt']);
  expect(await values()).toEqual({ x: [2, 1], y: [{ id: 1, name: 'c.txt' }] });
});

test.each(['dotted', 'brackets'])(
  'a post with %s names holds stored and new files in order',
  async (nameStyle) => {
    const nodes = [f.nested('in', [f.attachments('x', 'X')])];
    const { form } = showForm(nodes, {
      nameStyle,
      defaultValues: { in: { x: [{ id: 1, name: 'old' }] } },
    });
    await userEvent.upload(box(), file('a.txt'));
    await userEvent.upload(box(), file('b.txt'));
    const { values } = await f.parseForm(f.defineForm(nodes), new FormData(form));
    expect(values.in.x.map((it) => it.name)).toEqual(['old', 'a.txt', 'b.txt']);
  },
);

describe('a page from the server', () => {
  const [old, older] = [
    { id: 1, name: 'old.pdf' },
    { id: 2, name: 'older.pdf' },
  ];
  const form = f.defineForm([
    f.combobox('one', 'One', { items: COUNTRIES }),
    f.combobox('who', 'Who', people()),
    f.multiCombobox('many', 'Many', { items: COUNTRIES }),
    f.tags('tags', 'Tags'),
    f.attachment('file', 'File'),
    f.attachments('files', 'Files'),
  ]);
  const record = {
    one: 'DD',
    who: 7,
    many: ['NE', 'AT', 'SU'],
    tags: ['a, b', 'c'],
    file: older,
    files: [old],
  };
  const translate = (text) => (text === 'Norway' ? 'Norge' : text);
  const container = document.createElement('div');
  afterEach(() => container.remove());

  function serve(props?) {
    const page = (
      <StrictMode>
        <BootstrapForm {...{ form, translate }} defaultValues={record} {...props} />
      </StrictMode>
    );
    loadBootstrap(5);
    document.body.append(container);
    container.innerHTML = renderToString(page);
    return page;
  }

  const post = (definition = form, defaultValues = record) =>
    f.parseForm(definition, new FormData(container.firstChild), { defaultValues, translate });

  async function fillIn() {
    await userEvent.fill(labelled('One'), 'norge');
    await userEvent.fill(labelled('Who'), 'grace hopper');
    await userEvent.fill(labelled('Many'), 'Norge');
    await userEvent.fill(labelled('Tags'), 'd，e');
    for (const name of ['Niger', 'c', 'old.pdf'])
      await userEvent.click(screen.getByRole('checkbox', { name }));
    await userEvent.upload(labelled('File'), file('new.txt'));
  }

  const FILLED = {
    ...{ one: 'NO', who: 9, many: ['AT', 'SU', 'NO'], tags: ['a, b', 'd', 'e'], files: [] },
    file: expect.objectContaining({ name: 'new.txt' }),
  };

  test('keeps a record that is left alone, and is valid HTML', async () => {
    serve();
    const { values, changes } = await post();
    expect([values, changes]).toEqual([record, {}]);
    expect([...labelled('One').list.options].map((it) => it.value)).toContain('Norge');
    expect(await htmlErrors(container.innerHTML)).toEqual([]);
    expect(await axeViolations(container, 5)).toEqual([]);
  });

  test('takes edits without JavaScript, and loses none but a new file in a round trip', async () => {
    serve();
    await fillIn();
    expect((await post()).changes).toEqual(FILLED);
    await userEvent.fill(labelled('One'), 'Atlantis');
    for (let trip = 0; trip < 2; trip++) {
      serve({ result: JSON.parse(JSON.stringify(await post())) });
      expect([labelled('One').value, messages()]).toEqual(['Atlantis', [noMatch('Atlantis')]]);
    }
    await userEvent.clear(labelled('One'));
    expect((await post()).values).toEqual({ ...FILLED, one: null, file: older });
  });

  test('takes what was entered before hydration, and keeps the focus', async () => {
    const logged = vi.spyOn(console, 'error');
    const onSubmit = vi.fn();
    const page = serve({ onSubmit });
    await fillIn();
    const focused = labelled('Tags');
    focused.focus();
    render(page, { container, hydrate: true });
    expect(focused).toHaveFocus();
    expect(screen.queryByRole('checkbox')).toBeNull();
    container.firstChild.requestSubmit();
    await waitFor(() => expect(onSubmit.mock.lastCall?.[1].changes).toEqual(FILLED));
    expect((await post()).changes).toEqual(FILLED);
    expect(logged).not.toHaveBeenCalled();
  });

  test('has no changes after hydration if it was left alone', async () => {
    const onSubmit = vi.fn();
    const own = document.body.appendChild(document.createElement('div'));
    const page = <BootstrapForm {...{ form, onSubmit }} defaultValues={record} />;
    own.innerHTML = renderToString(page);
    render(page, { container: own, hydrate: true });
    await waitFor(() => expect(labelled('Who')).toHaveValue('Ada Lovelace'));
    own.firstChild.requestSubmit();
    await waitFor(() => expect(onSubmit.mock.lastCall?.[1].changes).toEqual({}));
  });

  test('lets a derived default follow without JavaScript, until it is typed over', async () => {
    const defaultValue = f.derive(['code'], (code) => code);
    const derived = f.defineForm([
      f.text('code', 'Code'),
      f.combobox('x', 'X', { items: COUNTRIES, defaultValue }),
    ]);
    serve({ form: derived, defaultValues: { code: 'AT' } });
    await userEvent.fill(labelled('Code'), 'NE');
    expect((await post(derived, null)).values.x).toBe('NE');
    await userEvent.fill(box(), 'Nigeria');
    expect((await post(derived, null)).values.x).toBe('NG');
  });
});
