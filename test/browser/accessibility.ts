import type { Page } from "@playwright/test";
import axe from "axe-core";

/** The serious and critical faults that axe finds in the page as it is now. */
export async function seriousFaults(page: Page): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations }: axe.AxeResults = await page.evaluate(
    `axe.run({ preload: false, resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })`,
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
