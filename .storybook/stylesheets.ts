import bs5 from 'bootstrap/dist/css/bootstrap.css?inline';
import bs5Rtl from 'bootstrap/dist/css/bootstrap.rtl.css?inline';
import bs4 from 'bootstrap4/dist/css/bootstrap.css?inline';

const STYLESHEETS = { bs4, bs5, bs5Rtl };

export type StylesheetName = keyof typeof STYLESHEETS;

const pageStyle = document.createElement('style');
const scoped = new Set<StylesheetName>();

/** Styles the whole page, as an app would. Returns a function that undoes it. */
export function stylePage(name: StylesheetName) {
  if (pageStyle.textContent !== STYLESHEETS[name]) pageStyle.textContent = STYLESHEETS[name];
  if (!pageStyle.isConnected) document.head.append(pageStyle);
  pageStyle.media = 'all';
  // Switched off, not removed, so that the next story need not parse it again.
  return () => {
    pageStyle.media = 'not all';
  };
}

/** Styles only what is inside `[data-stylesheet=name]`, whose child stands in for the body. */
export function styleScope(name: StylesheetName) {
  if (scoped.has(name)) return;
  scoped.add(name);
  const style = document.createElement('style');
  style.textContent = STYLESHEETS[name];
  document.head.append(style);
  confine(style.sheet!.cssRules, `:where([data-stylesheet="${name}"])`);
}

function confine(rules: CSSRuleList, scope: string) {
  for (const rule of rules) {
    if (rule instanceof CSSStyleRule) {
      rule.selectorText = rule.selectorText
        .split(/,\s*(?![^(]*\))/)
        .map((selector) => confineSelector(selector, scope))
        .join(', ');
    } else if (rule instanceof CSSGroupingRule) {
      confine(rule.cssRules, scope);
    }
  }
}

function confineSelector(selector: string, scope: string) {
  if (selector === ':root' || selector === 'html') return scope;
  return selector === 'body' ? `${scope} > *` : `${scope} ${selector}`;
}
