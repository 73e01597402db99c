// Puts the form of one schema on a page, and tells where it breaks a promise. It needs a DOM.
import { parseForm } from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { controlsOf, editControl, mutated } from './chance.js';
import { isRecord, keeps, same, sorted } from './oracle.js';

/** Runs a function with the form on a page. */
export async function onPage(definition, stored, use) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const page = {};
  let answer;
  function Page({ onHandle }) {
    const form = useBootstrapForm(definition, { defaultValues: stored });
    return createElement(BootstrapForm, {
      form,
      ref: () => onHandle(form),
      onSubmit: (values, { changes }) => void (answer = { ok: true, values, changes }),
      onSubmitFailed: (failure) => void (answer = { ok: false, ...failure }),
    });
  }
  try {
    await act(async () =>
      root.render(createElement(Page, { onHandle: (it) => (page.handle = it) })),
    );
    page.element = container.querySelector('form');
    page.submit = async () => (await act(() => page.handle.submit()), answer);
    page.post = () => parseForm(definition, new FormData(page.element), { defaultValues: stored });
    return await use(page);
  } finally {
    await act(async () => root.unmount());
    container.remove();
  }
}

const messagesOf = ({ errors, formErrors }) => [...Object.values(errors).flat(), ...formErrors];

/** What is wrong with an untouched valid document as it comes back, in the browser or on a server. */
export function tryUntouched({ definition, schema }, stored) {
  const asJson = (body) => parseForm(definition, body, { defaultValues: stored });
  return onPage(definition, stored, async (page) => {
    for (const [side, result] of [
      ['browser', await page.submit()],
      ['server', await page.post()],
      ...(isRecord(stored) ? [['server, given JSON,', await asJson(stored)]] : []),
    ]) {
      if (!result.ok)
        return `the ${side} refuses it: ${JSON.stringify([result.errors, result.formErrors])}`;
      if (!keeps(stored, result.values, schema))
        return `the ${side} gives ${JSON.stringify(result.values)}`;
      if (!same(result.changes, {}))
        return `the ${side} has changes: ${JSON.stringify(result.changes)}`;
    }
    return page.handle.isDirty() ? 'it is dirty' : undefined;
  });
}

/** No document can show these, so ajv has no say: a blank row, a key that comes twice, 2.5 as a whole number. */
const OF_INPUT =
  /^(Fill in this field|Choose an option|Another row|This key|Enter a (whole )?number, like|This is not valid JSON)/;

async function edit(control, chance) {
  await act(async () => editControl(control, chance));
  // The click on a combobox has only opened its list.
  const list = document.getElementById(control.getAttribute('aria-controls'));
  if (list)
    await act(async () => chance.pick([...list.querySelectorAll('[role=option]')])?.click());
}

/** Edits a page at random and submits it. Gives the verdict, and what is wrong with it. */
export function tryEdits({ definition, schema, accepts }, stored, chance) {
  return onPage(definition, stored, async (page) => {
    for (let left = 1 + chance.below(5); left; left--) {
      const control = chance.pick(controlsOf(page.element));
      if (control) await edit(control, chance);
    }
    let result = await page.submit();
    // A person goes on to mend what is refused.
    for (let left = 3; left && !result.ok; left--) {
      const refused = controlsOf(page.element).filter((it) => it.matches('[aria-invalid=true]'));
      if (chance.below(4) === 0) break;
      for (const control of refused) await edit(control, chance);
      result = await page.submit();
    }
    const [shown, server] = [page.handle.getValues(), await page.post()];
    const isDocument = result.ok && isRecord(result.values);
    const asJson =
      isDocument && (await parseForm(definition, result.values, { defaultValues: stored }));
    const ofInput =
      !result.ok && accepts(shown) && messagesOf(result).every((it) => OF_INPUT.test(it));
    const problems = [
      result.ok && !accepts(result.values) && 'it submits what ajv refuses',
      !result.ok && accepts(shown) && !ofInput && 'it refuses what ajv accepts',
      !result.ok && !messagesOf(result).length && 'it refuses with no message',
      result.ok &&
        !same([server.values, server.changes ?? result.changes], [result.values, result.changes]) &&
        'the server differs',
      asJson &&
        !keeps(sorted(result.values), sorted(asJson.values), sorted(schema)) &&
        'the server differs, given JSON',
      !result.ok && server.ok && !accepts(server.values) && 'the server takes what ajv refuses',
    ];
    const problem = problems.find(Boolean);
    return {
      ...result,
      ofInput,
      problem: problem && `${problem}: ${JSON.stringify({ shown, result, server, asJson })}`,
    };
  });
}

/** Opens a document that was changed at random, and submits it untouched. */
export async function tryMutation(subject, stored, chance) {
  const { definition, accepts } = subject;
  const changed = mutated(stored, chance);
  // To a form, these say that there is no document yet.
  if (changed === null || (same(changed, {}) && !isRecord(stored)))
    return tryMutation(subject, stored, chance);
  const valid = accepts(changed);
  const result = !valid && (await onPage(definition, changed, (page) => page.submit()));
  const problem = valid
    ? await tryUntouched(subject, changed)
    : result.ok && !accepts(result.values) && 'it submits what ajv refuses';
  return {
    valid,
    mended: !!result.ok,
    problem: problem && `${JSON.stringify(changed)}: ${problem}`,
  };
}
