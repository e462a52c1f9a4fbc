// Like `unpublished.ts`, but only for code that loads on first use, so that no editor starts with the checks.
export { RULES, type Finding } from '../model/analysis/check-rules.js';
export { computesNames, findProblems } from '../model/analysis/checks.js';
