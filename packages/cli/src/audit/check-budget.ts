import type { Drawing } from "@iconlayer/core/internal";
import { CliError } from "../cli-error.js";
import { notInstalledOf, setsOf, weigh, type MeasuredIcon } from "./measure-icons.js";
import type { Summary } from "./report.js";

export interface BudgetSettings {
  /** In bytes. */
  budget?: number;
  compiled?: boolean;
  strict?: boolean;
}

type BudgetResult = Pick<Summary, "budget" | "budgetedBytes" | "outsideBudget" | "overBudget">;

function budgetedDrawings(icon: MeasuredIcon, { compiled, strict }: BudgetSettings): Drawing[] {
  const { drawings, isPassedAround } = icon;
  if (!drawings) return [];
  if (!compiled) return drawings.whole;
  // The first release counted such an icon as the library has it, without derived weights.
  const hasGrown = isPassedAround && weigh(drawings.compiled) > weigh(drawings.whole);
  return hasGrown && !strict ? drawings.whole : drawings.compiled;
}

/** A budget that was set before a library became known holds without that library. */
export function checkBudget(
  icons: readonly MeasuredIcon[],
  settings: BudgetSettings,
): BudgetResult {
  const { budget, strict } = settings;
  if (budget === undefined) return {};
  const counted = icons.filter(({ isNew }) => strict || !isNew);
  const notInstalled = notInstalledOf(counted);
  if (notInstalled.length > 0) {
    throw new CliError(
      `The budget cannot be checked without ${notInstalled.join(", ")}. Install the project's dependencies, or leave out --budget.`,
      2,
    );
  }
  const budgetedBytes = weigh(counted.flatMap((icon) => budgetedDrawings(icon, settings)));
  const outsideBudget = strict ? [] : setsOf(icons.filter(({ isNew }) => isNew));
  return {
    budget,
    budgetedBytes,
    ...(outsideBudget.length > 0 && { outsideBudget }),
    overBudget: budgetedBytes > budget,
  };
}
