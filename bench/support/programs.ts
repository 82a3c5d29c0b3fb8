import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Sample {
  source: string;
  stdin: string;
}

/** Prints `done N` last. */
export const streamProgram = (n: number): Sample => ({
  stdin: '',
  source: `#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>

int main() {
  std::istringstream in("tea 2 1.25\\nscone ${n} 3.5\\n");
  std::ostringstream out;
  for (std::string line; std::getline(in, line);) {
    std::istringstream fields(line);
    std::string name;
    int count;
    double price;
    if (fields >> name >> count >> price) {
      out << std::left << std::setw(8) << name << std::fixed << std::setprecision(2)
          << count * price << '\\n';
    }
  }
  std::cout << out.str() << "done " << ${n} << std::endl;
}
`,
});

/** The test fixtures that compile. */
export function learnerPrograms(): Sample[] {
  const folder = 'src/runner/cpp/fixtures/learners';
  const read = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');
  return readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, 'expected.txt')))
    .map((name) => ({
      source: read(join(folder, name, 'main.cpp')),
      stdin: read(join(folder, name, 'stdin.txt')),
    }));
}

/** Milliseconds for the local g++ to compile it and run it, or to refuse it; NaN without a g++. */
export function timeNative({ source, stdin }: Sample): number {
  const cwd = mkdtempSync(join(tmpdir(), 'failbit-bench-'));
  try {
    writeFileSync(join(cwd, 'main.cpp'), source);
    const start = performance.now();
    const flags = ['-std=c++20', '-O0', 'main.cpp', '-o', 'main'];
    const { error, status } = spawnSync('g++', flags, { cwd });
    if (error) return NaN;
    if (status === 0) spawnSync(join(cwd, 'main'), { cwd, input: stdin });
    return performance.now() - start;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** A million operations on doubles, half of them products and half sums. */
export const floatLoop = (n: number): string => `#include <iostream>
int main() {
  double total = ${n}, step = 0.1;
  for (int i = 0; i < 500000; i++) total += step * 0.3;
  std::cout << total << '\\n';
}
`;

/** No precompiled template serves a type of the learner's. Prints `done N` last. */
export const ownTypeProgram = (n: number): Sample => ({
  stdin: '',
  source: `#include <algorithm>
#include <iostream>
#include <map>
#include <string>
#include <vector>

struct Student {
  std::string name;
  double mark;
};

int main() {
  std::vector<Student> students{{"Ada", 91.5}, {"Bo", 78}};
  students.push_back({"Cy", ${n}});
  std::sort(students.begin(), students.end(),
            [](const Student& a, const Student& b) { return a.mark > b.mark; });
  std::map<std::string, Student> byName;
  for (const Student& student : students) byName[student.name] = student;
  for (const auto& [name, student] : byName) std::cout << name << ' ' << student.mark << '\\n';
  std::cout << "done " << ${n} << '\\n';
}
`,
});

/** For C++23. Prints `done N` last. */
export const printProgram = (n: number): Sample => ({
  stdin: '',
  source: `#include <iostream>
#include <print>
#include <string>

int main() {
  const std::string name = "tea";
  std::println(std::cout, "{:<8}{:>6.2f}", name, 2 * 1.25);
  std::println("done {}", ${n});
}
`,
});
