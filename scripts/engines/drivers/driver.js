/**
 * All that an engine has to offer. Keys and clicks go through the browser's own input handling.
 * Its back-forward cache is off, so that Back loads a page anew and restores the inputs.
 *
 * @typedef {object} Driver
 * @property {string} version
 * @property {(url: string) => Promise<unknown>} open
 * @property {(script: Function, ...args: unknown[]) => Promise<unknown>} evaluate
 * @property {(point: { x: number, y: number }, count: number) => Promise<unknown>} click
 * @property {(text: string) => Promise<unknown>} type
 * @property {(keys: string[]) => Promise<unknown>} press Holds these keys down together.
 * @property {(selector: string, paths: string[]) => Promise<unknown>} chooseFiles
 * @property {() => Promise<unknown>} close
 */

export const WINDOW = { width: 800, height: 700 };
