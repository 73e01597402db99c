import { render, waitFor } from '@testing-library/react';
import axe from 'axe-core';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { expect, vi } from 'vitest';
import { loadBootstrap } from './bootstrap';

export const VERSIONS = [4, 5] as const;
export const MODES = ['vertical', 'side-by-side', 'inline'] as const;
export const LOOKS = VERSIONS.flatMap((version) => MODES.map((mode) => ({ version, mode })));

/** Draws nodes as a form, in a container on a page with that version's stylesheet. */
export function showForm(nodes, { version = 5, rtl = false, ...props } = {}) {
  loadBootstrap(version, { rtl });
  const onSubmit = vi.fn();
  const { container } = render(
    <main className="container-fluid">
      <BootstrapForm form={f.defineForm(nodes)} version={version} onSubmit={onSubmit} {...props} />
    </main>,
  );
  const form = container.querySelector('form');
  const soon = (check) => waitFor(check, { interval: 2 });
  return {
    form,
    onSubmit,
    /** Submits, and gives the values that the handler got. */
    async values() {
      onSubmit.mockClear();
      form.requestSubmit();
      await soon(() => expect(onSubmit).toHaveBeenCalledOnce());
      return onSubmit.mock.calls[0][0];
    },
    /** Submits, and waits for the errors. */
    async refuse() {
      form.requestSubmit();
      await soon(() => expect(form.querySelector('.invalid-feedback')).not.toBeNull());
    },
  };
}

export const rectOf = (element) => element.getBoundingClientRect();

/** The vertical middle of an input, or of the first line of an element's text. */
export function middleOf(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  const { top, height } = element.matches('input, select')
    ? rectOf(element)
    : range.getClientRects()[0];
  return top + height / 2;
}

/** Fails unless all the positions are the same, but for rounding and the metrics of fonts. */
export function expectAligned(positions, tolerance = 1.5) {
  expect(Math.max(...positions) - Math.min(...positions), `${positions}`).toBeLessThan(tolerance);
}

export function classesIn(root) {
  return [...new Set([root, ...root.querySelectorAll('*')].flatMap((it) => [...it.classList]))];
}

export async function axeViolations(root, version) {
  // Some of Bootstrap 4's own colours are too faint for axe: `.btn-primary` is 3.97:1.
  const rules = { 'color-contrast': { enabled: version !== 4 } };
  for (const animation of document.getAnimations()) animation.finish();
  const { violations } = await axe.run(root, { rules, resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
