#include <doctest/doctest.h>

#include <cmath>

#include "kerrflux/runtime/orbit_tables/orbit_table.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "support/close_to.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const ir::Input optional_time = {.name = "time", .domain = ir::Domain::positive, .usual = HUGE_VAL};

/// The last input's value in the first row, for a command that takes it in `unit`.
double value_in(const std::string& table, const std::vector<ir::Input>& inputs,
                const std::string& unit) {
  const Scratch scratch;
  tables::Options options;
  options.input = scratch.write("t.csv", table);
  tables::Tabulation tabulation(options);
  if (!unit.empty()) tabulation.set_unit(inputs.back().name, unit);
  return tabulation.read_all(inputs).columns.back().at(0);
}

TEST_CASE("a column's unit is converted, wherever the table gives it") {
  for (const char* table :
       {"f (mHz)\n3\n", "F[mHz]\n3\n", "f/mHz\n3\n", "f_mHz\n3\n", "f in mHz\n3\n", "f\nmHz\n3\n",
        "f (Hz);Sn (1/Hz)\n0,003;1\n", "# f (mHz) Sn (1/Hz)\n3 1\n",
        "Sn\tf\n1/Hz\t[µHz]\n1\t3000\n", "# f Sn\n# mHz strain\n3 1\n", "f (mHz),Sn\nmHz,-\n3,1\n",
        "f,Sn\n-,-\n0.003,1\n"}) {
    INFO(std::string(table));
    CHECK(value_in(table, {{"f"}}, "Hz") == close_to(0.003, 1e-15));
  }
}

TEST_CASE("a unit that cannot be converted is refused") {
  for (const char* table :
       {"f (rad/s)\n3\n", "f (furlongs)\n3\n", "f (MHz)\n3\n", "f\n[1/M]\n3\n", "f\nM\n3\n",
        "f\ndimensionless\n3\n", "f (Hz)\nmHz\n3\n", "# f\n# yr\n3\n"}) {
    INFO(std::string(table));
    CHECK(contains(refusal([&] { value_in(table, {{"f"}}, "Hz"); }), "the unit of f is"));
  }
  // Which of the columns is in mHz?
  CHECK(contains(refusal([] { value_in("f Sn\nmHz\n3 1\n", {{"f"}}, "Hz"); }), "t.csv:2"));
}

TEST_CASE("an input that needs no column is found with a unit too") {
  const std::vector<ir::Input> inputs = {{"p"}, optional_time};
  for (const char* table : {"p,time\n9,2\n", "p,time (yr)\n9,2\n", "p Time [d]\n9 730.5\n",
                            "p,time_s\n9,63115200\n", "p,time\nM,days\n9,730.5\n"}) {
    INFO(std::string(table));
    CHECK(value_in(table, inputs, "yr") == close_to(2, 1e-15));
  }
  CHECK(value_in("time (yr)\n2\n", {optional_time}, "yr") == 2);
  CHECK(value_in("p\n9\n", inputs, "yr") == HUGE_VAL);
  CHECK(contains(refusal([&] { value_in("p,time (yr)\n9,2\n", inputs, "M"); }), "or give --mass"));
  CHECK(contains(refusal([&] { value_in("p,time (yr)\n9,2\n", inputs, ""); }), "the unit of time"));
  CHECK(contains(refusal([&] { value_in("p,time\n9,0\n", inputs, "yr"); }), "not above zero"));
}

TEST_CASE("a column that only resembles an optional input's is warned of") {
  for (const std::string heading : {"time_obs", "Time left", "to-p"}) {
    const std::string header = "p," + heading;
    std::vector<tables::Record> records = {{header, 1}, {"9,2", 2}};
    const tables::OrbitTable table("t.csv", records,
                                   {{"p"}, optional_time, {.name = "to_p", .usual = NAN}}, {},
                                   {{"time", "yr"}, {"to_p", "M"}});
    CHECK(contains(table.warning(), "t.csv:1: column 2: " + heading + " is not used"));
  }
}

TEST_CASE("an optional input is in the output only if it has a column") {
  const Scratch scratch;
  const auto output_for = [&](const std::string& table, tables::Tabulation::Portion portion) {
    tables::Options options;
    options.input = scratch.write("t.csv", table);
    options.output = scratch.path() / "out.csv";
    const auto work = [](tables::Rows& rows, const tables::ResultFormat& format) {
      const auto& in = rows.columns;
      format.add_row(std::vector{in[0][0], in[1][0], in[2][0], 7.0}, rows.text);
    };
    tables::Tabulation(options).run({optional_time, {"p"}, {.name = "to_p", .usual = NAN}},
                                    {"result"}, tables::table_digits, work, portion);
    return scratch.read("out.csv");
  };
  using enum tables::Tabulation::Portion;
  for (const auto portion : {some_rows, all_rows}) {
    CHECK(output_for("p\n9\n", portion) == "p,result\n9,7\n");
    CHECK(output_for("to_p,p\n8,9\n", portion) == "p,to_p,result\n9,8,7\n");
  }
}

}  // namespace
}  // namespace kerrflux::test
