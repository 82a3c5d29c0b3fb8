import type { Runner } from '../../types.ts';

/** Has what most lessons' programs have, so it takes Clang and the runtime down the same paths. */
const SOURCE = `#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

struct Reading {
  std::string name;
  double value = 0;
};
constexpr int width = 2 * 4;

float half(const Reading& reading) { return static_cast<float>(reading.value) / 2.0f; }

int main() {
  std::istringstream in("low 0.5 high 2");
  std::vector<int> sizes;
  for (Reading each; in >> each.name >> each.value;) sizes.push_back(half(each) < 1 ? 1 : 2);
  std::ostringstream out;
  for (const auto size : sizes) out << std::setw(width) << std::setprecision(size) << 0.1 * size;
  std::string line;
  if (!std::getline(std::cin, line) && line == "") std::cout << out.str() + "." << std::endl;
}
`;

/**
 * Engines compile each function of Clang when it is first called, which makes a first Run several
 * times slower than the next. This takes that first turn, and gives way once `isWanted` says so.
 */
export async function warmUp(runner: Runner, isWanted: () => boolean): Promise<void> {
  if (isWanted()) return;
  const { executable, log } = await runner.compile({ source: SOURCE });
  if (!executable) throw new Error(`The warm-up program did not compile:\n${log}`);
  if (isWanted()) return;
  const execution = await runner.execute(executable);
  if (!isWanted()) await execution.observe?.();
}
