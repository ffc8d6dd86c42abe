const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

const OFFICE_GLOBALS = ["Excel", "Office", "OfficeExtension"];
const NODE_GLOBALS = ["process", "Buffer", "require", "__dirname"];
const NODE_MODULES = { group: ["node:*"], message: "Only cli/ may use Node." };

/** Data goes one way: each folder may import only itself and the folders listed. */
const MAY_IMPORT = {
  model: [],
  workbook: ["model"],
  solver: ["model"],
  export: ["model", "solver"],
  analysis: ["model", "solver"],
  engine: ["model", "solver", "analysis"],
  read: ["model", "workbook"],
  report: ["model", "workbook", "read", "analysis"],
  publish: ["model", "workbook", "report"],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), "edit", "examples", "pipeline", "taskpane", "cli"];

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const upstream = { regex: `^(\\.\\./)+(${barred.join("|")})/`, message: "See the layers in docs/architecture.md." };
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns: [NODE_MODULES, upstream] }] },
  };
});

module.exports = typescript.config(
  { ignores: ["dist", "site", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.{js,cjs,mjs}"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "no-restricted-globals": ["error", ...OFFICE_GLOBALS, ...NODE_GLOBALS],
      "no-restricted-imports": ["error", { patterns: [NODE_MODULES] }],
      eqeqeq: "error",
    },
  },
  ...layers,
  {
    files: ["src/workbook/excel/**", "src/taskpane/main.tsx"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "no-restricted-globals": ["error", ...NODE_GLOBALS],
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
    },
  },
  {
    files: ["src/cli/**"],
    rules: { "no-restricted-globals": ["error", ...OFFICE_GLOBALS], "no-restricted-imports": "off" },
  },
  { files: ["src/taskpane/**"], plugins: { "react-hooks": reactHooks }, rules: reactHooks.configs.recommended.rules },
);
