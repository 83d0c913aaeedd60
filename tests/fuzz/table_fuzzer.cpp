// Orbit tables: the text decoder, records, the header, rows and numbers.

#include <sstream>

#include "fuzzer.h"
#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/orbit_table.h"
#include "kerrflux/tools/cli/exact.h"

namespace kerrflux::fuzz {
namespace {

using Lines = std::vector<std::pair<std::string, std::size_t>>;

Lines read_lines(std::string_view input, std::size_t block_bytes) {
  std::istringstream stream{std::string(input)};
  tables::RecordReader reader(stream, "t.csv", block_bytes);
  Lines lines;
  for (auto block = reader.next_block(); !block.empty(); block = reader.next_block()) {
    for (const tables::Record& record : block) lines.emplace_back(record.text, record.line);
  }
  return lines;
}

bool read_rows(const Lines& lines, const std::map<std::string, std::string>& flags) {
  const std::vector<ir::Input> inputs = {{"a", ir::Stage::spin, ir::Domain::unit},
                                         {"p", ir::Stage::point, ir::Domain::positive},
                                         {"x", ir::Stage::point, ir::Domain::unit}};
  std::vector<tables::Record> records;
  for (const auto& [text, line] : lines) records.push_back({text, line});
  const tables::OrbitTable table("t.csv", records, inputs, flags);
  tables::OrbitTable::Row row;
  for (const tables::Record& record : records) {
    if (!table.read(record, row)) {
      require(tables::is_comment(record.text) ||
                  record.text.find_first_of("0123456789") == std::string_view::npos,
              "only comments and blank rows are skipped");
      continue;
    }
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const double value = tables::input_value(inputs[i], row.values.at(i));
      const double exact = cli::exact_input_value(inputs[i], row.values[i]).to_double();
      require(value == exact || std::abs(value) < 1e-300, "a double is the exact value, rounded");
    }
  }
  return true;
}

}  // namespace

void check(std::string_view input) {
  const auto lines = accepted([&] { return read_lines(input, 8192); });
  require(lines == accepted([&] { return read_lines(input, 1 + input.size() % 61); }),
          "records do not depend on where the blocks end");
  if (!lines) return;
  std::map<std::string, std::string> flags;
  if (input.size() % 4 == 0) flags = {{"a", "0.5"}, {"x", "1"}};
  accepted([&] { return read_rows(*lines, flags); });
}

}  // namespace kerrflux::fuzz
