import bootstrap5 from 'bootstrap/dist/css/bootstrap.css?raw';
import bootstrap5Rtl from 'bootstrap/dist/css/bootstrap.rtl.css?raw';
import bootstrap4 from 'bootstrap4/dist/css/bootstrap.css?raw';

const style = document.createElement('style');

/** Puts that version's real stylesheet on the page, at once, in place of the previous one. */
export function loadBootstrap(version: 4 | 5, { rtl = false } = {}) {
  const css = version === 4 ? bootstrap4 : rtl ? bootstrap5Rtl : bootstrap5;
  if (style.textContent !== css) style.textContent = css;
  if (!style.isConnected) document.head.append(style);
  document.documentElement.dir = rtl ? 'rtl' : 'ltr';
}

export function unloadBootstrap() {
  style.remove();
}
