// Usage: node match-problems.js TASKS_JSON OUTPUT. Prints what the first task's matchers find.
const { readFileSync } = require("node:fs");
const { parseProblemMatchersJson } = require("@rushstack/problem-matcher");

const [tasks, output] = process.argv.slice(2).map((file) => readFileSync(file, "utf8"));
const matchers = parseProblemMatchersJson(JSON.parse(tasks).tasks[0].problemMatcher);

// The matchers want each line with its line end.
for (const line of output.split(/(?<=\n)/)) {
  for (const problem of matchers.map((matcher) => matcher.exec(line)).filter(Boolean)) {
    const { severity, file, line, column, code } = problem;
    console.log(`${severity} ${file}:${line}:${column ?? 0} ${code}`);
  }
}
