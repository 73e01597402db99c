import { controlScenarios } from './every-control.js';
import { layoutScenarios } from './layout.js';
import { longFormScenarios } from './long-forms.js';
import { pickingScenarios } from './picking.js';
import { realPageScenarios } from './real-page.js';
import { serverRenderedScenarios } from './server-rendered.js';
import { submitScenarios } from './submitting.js';

/**
 * The page imports these files too, for the definitions, so they can import nothing of Node's.
 * Any error on the page or in its console fails a scenario.
 *
 * @type {{
 *   title: string,
 *   form: object,
 *   props?: object,
 *   drawn?: 'hydrated' | 'hydrated late' | 'without a script',
 *   run(visit: import('../visit.js').Visit): Promise<void>,
 * }[]} `props` are for `<BootstrapForm>`. With `drawn`, the server renders the form.
 */
export const scenarios = [
  ...controlScenarios,
  ...submitScenarios,
  ...layoutScenarios,
  ...longFormScenarios,
  ...pickingScenarios,
  ...serverRenderedScenarios,
  ...realPageScenarios,
];
