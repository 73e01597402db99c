/** A Vitest browser command: html-validate runs in Node only. Tests call `htmlErrors`. */
export async function validateHtml(_context, html, rules) {
  const { HtmlValidate } = await import('html-validate');
  const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'], rules });
  const { results } = await validator.validateString(html);
  return results
    .flatMap((result) => result.messages)
    .map(({ ruleId, message, selector }) => `${ruleId}: ${message} (${selector})`);
}
