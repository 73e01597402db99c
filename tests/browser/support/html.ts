import { commands } from 'vitest/browser';

type Rules = Record<string, unknown>;

declare module 'vitest/browser' {
  interface BrowserCommands {
    validateHtml(html: string, rules: Rules): Promise<string[]>;
  }
}

/** What html-validate finds against the HTML standard, and against any further `rules`. */
export function htmlErrors(html: string, rules: Rules = {}) {
  return commands.validateHtml(html, rules);
}
