// Times a textbook cell from the press of Ctrl+Enter until the frame that shows its typeset result.

const warmUps = 5;
const samples = 31;

/**
 * Each sample has another coefficient, so that no cache can answer it.
 * @param {number} n
 */
const cell = (n) => `ring Q[x, y, z] lex\ngroebner([x^2 + y^2 + z^2 - ${n}, x^2 + z^2 - y, x - z])`;

/** Runs in the page: leaves in `sample` the promise of the milliseconds from the next Enter to its result. */
function watchNextRun() {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const sample = new Promise((resolve) => {
    let start = 0;
    const afterPaint = () => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve(performance.now() - start);
      channel.port2.postMessage(0);
    };
    const observer = new MutationObserver(() => {
      if (!main.querySelector(".output[data-state=done] .katex")) return;
      observer.disconnect();
      requestAnimationFrame(afterPaint);
    });
    /** @param {KeyboardEvent} event */
    const onKey = ({ key, timeStamp }) => {
      if (key !== "Enter") return;
      removeEventListener("keydown", onKey, true);
      // A cell that has already followed the edit by itself would be no measurement.
      if (main.querySelector(".output[data-state=done]")) return resolve(undefined);
      start = timeStamp;
      observer.observe(main, { subtree: true, attributeFilter: ["data-state"] });
    };
    addEventListener("keydown", onKey, true);
  });
  Object.assign(window, { sample });
}

/** @param {import("@playwright/test").Page} page */
export async function timeLatency(page) {
  /** @type {number[]} */
  const times = [];
  await page.getByRole("textbox", { name: "Code" }).focus();
  for (let n = 2; times.length < warmUps + samples; n++) {
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(cell(n));
    await page.evaluate(watchNextRun);
    await page.waitForTimeout(100);
    await page.keyboard.press("ControlOrMeta+Enter");
    const time = await page.evaluate(() => Reflect.get(window, "sample"));
    if (time !== undefined) times.push(Number(time.toFixed(1)));
  }
  const sorted = times.slice(warmUps).sort((a, b) => a - b);
  return { milliseconds: sorted[(samples - 1) / 2], first: times[0], slowest: sorted.at(-1) };
}
