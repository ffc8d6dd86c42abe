import type { Page } from "playwright-core";
import { StandInExcel } from "../support/excel-host/stand-in";
import { button, expectAccessible, modelIn, see, SMALL, solve, status, tab, usePanes, written } from "./drive";

const { open, openInExcel } = usePanes();

function brightness(page: Page) {
  return page.getByRole("main").evaluate((main) => Number(/\d+/.exec(getComputedStyle(main).backgroundColor)?.[0]));
}

describe.each(["light", "dark"] as const)("in the %s theme", (theme) => {
  test("every view in Excel passes axe", async () => {
    const excel = await StandInExcel.create();
    const { page } = await open({ excel, officeTheme: theme, colorScheme: theme === "dark" ? "light" : "dark" });
    await button(page, "Sample").waitFor();
    expect((await brightness(page)) < 128).toBe(theme === "dark");
    await expectAccessible(page);
    await button(page, "Sample").click();
    await status(page, "Ready to solve");
    await expectAccessible(page);

    await solve(page);
    await expectAccessible(page);
    await button(page, "Scenarios").click();
    await button(page, "Keep").click();
    await button(page, "Remove Scenario 1").waitFor();
    await written(page);
    await expectAccessible(page);
    await button(page, "Back").click();

    await tab(page, "Projects").click();
    await button(page, "Force Rooftop solar in").click();
    await status(page, "Out of date");
    await expectAccessible(page);
    excel.protect("Summary");
    await button(page, "Solve").click();
    await button(page, "Write again").waitFor();
    await expectAccessible(page);
    excel.type((await modelIn(await excel.save())).cells.measures[0].own[0][0], "TBD");
    await see(page, "1 problem to fix");
    await expectAccessible(page);
  });

  test("a wide browser window follows the system's theme, and passes axe", async () => {
    const { page } = await open({ colorScheme: theme, viewport: { width: 1200, height: 800 } });
    await button(page, "Sample").waitFor();
    expect((await brightness(page)) < 128).toBe(theme === "dark");
    await expectAccessible(page);
    await button(page, "Sample").click();
    await solve(page);
    await expectAccessible(page);
  });
});

test("where Office gives no theme, the system's is used", async () => {
  const { page } = await openInExcel(SMALL, { colorScheme: "dark" });
  expect(await brightness(page)).toBeLessThan(128);
});

function focusedName(page: Page) {
  return page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
}

async function tabTo(page: Page, name: string, key = "Tab") {
  for (let presses = 0; (await focusedName(page)) !== name; presses++) {
    if (presses > 40) throw new Error(`The keyboard does not reach ${name}.`);
    await page.keyboard.press(key);
  }
}

test("the keyboard alone gets from an empty workbook to an answer, a scenario and a forced project", async () => {
  const excel = await StandInExcel.create();
  const { page } = await open({ excel, viewport: { width: 320, height: 378 } });
  await button(page, "Sample").waitFor();
  await tabTo(page, "The paper's example");
  await page.keyboard.press("Enter");
  await status(page, "Ready to solve");
  expect(await focusedName(page)).toBe("Solve");
  await page.keyboard.press("Enter");
  await written(page, "1,901.03");
  expect(await focusedName(page)).toBe("Solve");

  await tabTo(page, "Scenarios", "Shift+Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.type("Base\n");
  await button(page, "Remove Base").waitFor();
  await tabTo(page, "Back", "Shift+Tab");
  await page.keyboard.press("Enter");
  expect(await focusedName(page)).toBe("Scenarios");

  await tab(page, "Answer").focus();
  await page.keyboard.press("ArrowRight");
  await tabTo(page, "Force P1 in");
  for (const key of ["ArrowDown", "ArrowRight", "Space"]) await page.keyboard.press(key);
  await status(page, "Out of date");
  expect((await modelIn(await excel.save())).problem.projects[1].force).toBe("out");
});
