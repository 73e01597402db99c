/** Runs and reports one step of a check. A failed step gives nothing, and fails the process. */
export async function step(title, action) {
  const started = performance.now();
  try {
    const result = await action();
    console.log(`ok      ${title} (${((performance.now() - started) / 1000).toFixed(1)} s)`);
    return result;
  } catch (error) {
    console.error(`FAILED  ${title}\n${error.message}\n`);
    process.exitCode = 1;
  }
}
