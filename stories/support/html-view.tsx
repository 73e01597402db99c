import { useEffect, useState } from 'react';
import type { ReactNode, RefObject } from 'react';

const INDENT = '  ';

function openingTag(element: Element): string {
  return (element.cloneNode() as Element).outerHTML.replace(/<\/[\w-]+>$/, '');
}

/** One element a line, indented. An element that holds only text stays on one line. */
function print(node: Node, indent: string): string[] {
  if (!(node instanceof Element)) {
    const text = node instanceof Text && node.data.trim();
    return text ? [indent + text] : [];
  }
  if (!node.childElementCount) return [indent + node.outerHTML];
  return [
    indent + openingTag(node),
    ...[...node.childNodes].flatMap((child) => print(child, indent + INDENT)),
    `${indent}</${node.localName}>`,
  ];
}

export function Code({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <pre
      className="border rounded p-2 mt-2 mb-0 small"
      style={{ maxHeight: '28rem', textAlign: 'left' }}
      dir="ltr"
      tabIndex={0}
      role="group"
      aria-label={label}
    >
      {children}
    </pre>
  );
}

/** The HTML inside an element, as it changes. */
export function HtmlView({ of }: { of: RefObject<HTMLElement | null> }): ReactNode {
  const [html, setHtml] = useState('');
  useEffect(() => {
    const root = of.current;
    if (!root) return;
    const update = (): void =>
      setHtml([...root.childNodes].flatMap((node) => print(node, '')).join('\n'));
    const observer = new MutationObserver(update);
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    update();
    return () => observer.disconnect();
  }, [of]);
  return <Code label="HTML">{html}</Code>;
}
