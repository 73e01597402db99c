/** Does what a browser's translator does: each text node gives way to elements, in capitals. */
export function translatePage(root: Element = document.body) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    if (!node.data.trim() || node.parentElement.closest('font, textarea, style, script')) continue;
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).textContent = node.data.toUpperCase();
    node.replaceWith(outer);
  }
}
