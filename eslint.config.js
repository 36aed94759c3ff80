import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ["src/ui/browser/start.js"], languageOptions: { ecmaVersion: 5, sourceType: "script" } },
];
