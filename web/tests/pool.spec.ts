import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { expect, repository, test } from "./fixtures";
import { cyclic } from "./systems";

test("helpers compute modular images, and the result is that of the native program", async ({
  notebook,
  page,
}) => {
  test.skip(availableParallelism() < 2, "one core gets no helpers");
  await notebook.run("1 + 1");
  const engines = await Promise.all(
    page
      .workers()
      .map(async (worker) =>
        (await worker.evaluate("self.name").catch(String)) === "engine" ? [worker] : [],
      ),
  );
  const [engine] = engines.flat();
  await engine?.evaluate(`{
    const { results } = staircasePool;
    self.arrivals = 0;
    results.push = (result) => (arrivals++, Array.prototype.push.call(results, result));
  }`);

  const cell = `${cyclic(7)}\nsubs(groebner(C)[209], x1 = 1, x2 = 2, x3 = 3, x4 = 4, x5 = 5, x6 = 6, x7 = 7)`;
  await notebook.write(0, cell);
  await page.keyboard.press("Shift+Enter");
  const native = execFileSync(`${repository}dist/staircase`, ["run", "-e", cell], { stdio: "pipe" });
  await notebook.expectTexts(String(native).trim());
  await expect.poll(() => engine?.evaluate("arrivals")).toBeGreaterThan(0);
});
