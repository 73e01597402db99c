// Each of these functions is sent to the page as text, so it can use nothing around it.

export function readiness() {
  if (window.isOldPage) return 'still the old one';
  if (document.readyState !== 'complete') return 'loading';
  return 'starting' in document.body.dataset ? 'waiting for React' : 'ready';
}

/** Where to click an element, once it is shown, stands still and is not covered. */
export async function pointAt({ selector, label }) {
  const element = [...document.querySelectorAll(selector)].find(
    (it) =>
      it.getClientRects().length > 0 &&
      (!label || (it.getAttribute('aria-label') ?? it.textContent) === label),
  );
  if (!element || element.matches(':disabled')) return null;
  async function measure() {
    await new Promise(requestAnimationFrame);
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }
  element.scrollIntoView({ block: 'nearest' });
  const [before, point] = [await measure(), await measure()];
  const still = before.x === point.x && before.y === point.y;
  return still && element.contains(document.elementFromPoint(point.x, point.y)) ? point : null;
}

/** Notes which click in a row the browser takes each press for, where the next page can read it. */
export function countClicks() {
  sessionStorage.clickCounts = '';
  addEventListener('mousedown', ({ detail }) => (sessionStorage.clickCounts += detail), true);
}

/** What the inputs of these names show. That of checkboxes and radios is the ticked ones. */
export function shownInputs(names) {
  function shown(name) {
    const inputs = [...document.getElementsByName(name)].filter((it) => it.checkVisibility());
    if (!inputs.length) return null;
    if (!/^(checkbox|radio)$/.test(inputs[0].type)) return inputs[0].value;
    return inputs.filter((it) => it.checked).map((it) => it.value);
  }
  return Object.fromEntries(names.map((name) => [name, shown(name)]));
}

/** The names of the last files of an attachment: those in its list, and then those in its input. */
export function newestFiles(selector, count) {
  const input = document.querySelector(selector);
  const listed = [...document.querySelectorAll(`[id^="${input.id}_entry"]`)];
  return [...listed.map((it) => it.textContent), ...[...input.files].map((it) => it.name)].slice(
    -count,
  );
}

/** The visible messages that describe each invalid input. */
export function shownErrors() {
  function messageOf(input) {
    const ids = (input.getAttribute('aria-describedby') ?? '').split(' ');
    const messages = ids.map((id) => document.getElementById(id));
    return messages.flatMap((it) => (it?.checkVisibility() ? it.textContent : [])).join(' ');
  }
  const invalid = [...document.querySelectorAll('[name][aria-invalid=true]')];
  return Object.fromEntries(invalid.map((input) => [input.name, messageOf(input)]));
}

/** The name of the input that has the focus, or the label of any other element. */
export function focused() {
  const element = document.activeElement;
  if (element.matches('input, select, textarea')) return element.name;
  if (element === document.body) return null;
  return element.getAttribute('aria-label') ?? element.textContent;
}

/** The legend of the open step. */
export function openStep() {
  const legends = [...document.querySelectorAll('legend')];
  return legends.find((it) => it.checkVisibility())?.textContent ?? null;
}

/** Does to the text what a browser's translator does, but leaves it in its language. */
export function translate() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (!text.data.trim() || text.parentElement.closest('font, script, textarea')) continue;
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).append(text.data);
    text.replaceWith(outer);
  }
}
