import { officeModel } from "../../bench/solver/models";
import built from "../../src/solver/kernel/built.json";
import { rank } from "../../src/solver/rank";

test("a browser that cannot compile SIMD runs the plain kernel, to the same list", async () => {
  const problem = officeModel({ projects: 60, links: 2, seed: 1 });
  const options = { top: 20, timeLimitSeconds: 200 };
  const { portfolios } = rank(problem, options);
  jest.resetModules();
  jest.doMock("../../src/solver/kernel/built.json", () => ({ ...built, withSimd: btoa("not WebAssembly") }));
  const plain = await import("../../src/solver/rank");
  expect(portfolios).toHaveLength(20);
  expect(plain.rank(problem, options).portfolios).toEqual(portfolios);
});
