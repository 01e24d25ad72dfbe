import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** One line for each element that breaks a rule, in the whole page or `within` a selector. */
export async function findViolations(page, within = undefined) {
  // Otherwise each run opens a second page and loads axe into that too, which only cross-origin frames need.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await (within ? axe.include(within) : axe).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} at ${html}`));
}

/** Retries, since axe misjudges the contrast of anything that is still fading in. */
export async function expectAccessible(page, within = undefined) {
  await expect(async () => expect(await findViolations(page, within)).toEqual([])).toPass({
    timeout: 15_000,
  });
}
